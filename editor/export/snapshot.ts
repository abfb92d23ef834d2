// A picture of a live picker that CSS paints. The browser draws a copy of its shadow tree inside an SVG, so the
// picture has the painter's own look, and its text is sharp at any scale.
import { type Picture, toDataUrl } from "../../lists/picture-bytes.ts";
import { Refusal } from "../../lists/refusal.ts";

export interface SnapshotOptions {
  scale: number;
  /** Pixels around the picker. */
  margin: number;
  /** A CSS colour, or null for none. */
  background: string | null;
  /** The picker's own font. An SVG that is drawn as a picture sees no font of the page. */
  font?: Picture;
}

/** What the picker inherits from its page. */
const INHERITED = ["color", "color-scheme", "font-family", "font-size", "font-weight", "line-height", "direction"];
const STILL = "*,::before,::after{animation:none!important;transition:none!important;caret-color:transparent}";

function stylesOf(root: ShadowRoot): string {
  const rules = [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => [...sheet.cssRules]);
  // A class has the weight of :host.
  return rules.map(({ cssText }) => cssText.replace(/:host(?:\(((?:[^()]|\([^()]*\))*)\))?/g, ".host$1")).join("");
}

/** A copy has neither the pixels of a canvas nor what was typed. */
function copyOf(root: ShadowRoot): Element[] {
  const copies = [...root.children].map((child) => child.cloneNode(true) as Element);
  const find = (parents: ParentNode[]): Element[] =>
    parents.flatMap((parent) => [...parent.querySelectorAll("canvas,input")]);
  const originals = find([root]);
  for (const [index, copy] of find(copies).entries()) {
    const original = originals[index];
    if (original instanceof HTMLInputElement) copy.setAttribute("value", original.value);
    else if (original instanceof HTMLCanvasElement) {
      (copy as HTMLElement).style.background = `url(${original.toDataURL()}) 0/100% 100%`;
    }
  }
  return copies;
}

function svgOf(picker: HTMLElement, { margin, font }: SnapshotOptions): string {
  const root = picker.shadowRoot as ShadowRoot;
  const { offsetWidth: width, offsetHeight: height } = picker;
  const host = Object.assign(document.createElement("div"), { className: "host", lang: picker.lang });
  const computed = getComputedStyle(picker);
  host.style.cssText = `${picker.style.cssText};width:${width}px;height:${height}px`;
  for (const name of INHERITED) host.style.setProperty(name, computed.getPropertyValue(name));
  const [family] = getComputedStyle(root.querySelector("[part~=stage]") ?? picker).fontFamily.split(",");
  const face = [...document.fonts].find((each) => each.family.replaceAll('"', "") === family?.replaceAll('"', ""));
  const ownFont = font
    ? `@font-face{font-family:${family};font-weight:${face?.weight ?? "normal"};src:url(${toDataUrl(font)})}`
    : "";
  const style = Object.assign(document.createElement("style"), { textContent: ownFont + stylesOf(root) + STILL });
  host.append(style, ...copyOf(root));
  // XML has no way to write most control characters, which a label may hold.
  const markup = new XMLSerializer().serializeToString(host).replace(/[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/gu, "");
  const [wide, tall] = [width + 2 * margin, height + 2 * margin];
  // The picker's rules for an svg must not reach this one.
  const size = `width="${wide}" height="${tall}" style="all:initial;display:block;width:${wide}px;height:${tall}px"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject x="${margin}" y="${margin}" width="${width}" height="${height}" overflow="visible">${markup}</foreignObject></svg>`;
}

/** The picker's pictures must be data: addresses, since such an SVG loads nothing. It throws a Refusal. */
export async function snapshotOf(picker: HTMLElement, options: SnapshotOptions): Promise<Blob> {
  const { scale, background } = options;
  const image = new Image();
  // From a blob: address, Chromium would not let the canvas be read.
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svgOf(picker, options))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * scale,
    height: image.height * scale,
  });
  const context = canvas.getContext("2d");
  if (context && background) {
    context.fillStyle = background;
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  context?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png")));
  if (!png) throw new Refusal("This browser cannot make a picture that large. Choose a smaller size.");
  return png;
}
