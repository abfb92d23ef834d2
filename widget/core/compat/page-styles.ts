const sheets = new WeakMap<Node, Record<string, [sheet: CSSStyleSheet, users: Set<AbortSignal>]>>();

/** Adds rules to the document or shadow tree that holds `node`, until the signals of all who asked have aborted. */
export function stylePage(node: Node, css: string, signal: AbortSignal): void {
  const root = node.getRootNode() as Document;
  const own = sheets.get(root) ?? {};
  sheets.set(root, own);
  own[css] ??= [new (node.ownerDocument?.defaultView ?? window).CSSStyleSheet(), new Set()];
  const [sheet, users] = own[css];
  if (!root.adoptedStyleSheets.includes(sheet)) {
    sheet.replaceSync(css);
    root.adoptedStyleSheets.push(sheet);
  }
  if (users.has(signal)) return;
  users.add(signal);
  signal.addEventListener("abort", () => {
    users.delete(signal);
    if (users.size === 0) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
