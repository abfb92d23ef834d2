import { Memo } from "../model/memo.ts";

const sheetsByDocument = new WeakMap<Document, Memo<CSSStyleSheet>>();

/**
 * A constructed sheet is the one route to styles that `style-src 'self'` allows. It serves only the document that made
 * it, whose pickers share it.
 */
export function adoptStyles(root: ShadowRoot, texts: string[]): void {
  const owner = root.ownerDocument;
  const Sheet = owner.defaultView?.CSSStyleSheet;
  if (!Sheet) return;
  const sheets = sheetsByDocument.get(owner) ?? new Memo<CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  root.adoptedStyleSheets = texts.map((text) =>
    sheets.of(text, () => {
      const sheet = new Sheet();
      sheet.replaceSync(text);
      return sheet;
    }),
  );
}
