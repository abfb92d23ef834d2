/**
 * A 2D context in main memory: reading from one on the GPU would stall the page. Do not keep one for good if it is used
 * for text: in a canvas that is never shown, Chromium holds on to every text that it has shaped. Text gets the web
 * fonts of `owner`.
 */
export const scratchCanvas = (owner = document): CanvasRenderingContext2D =>
  owner.createElement("canvas").getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

/** Browsers differ in whether they take the language from the context or from its canvas. */
export function setFont(context: CanvasRenderingContext2D, font: string, lang: string): void {
  context.canvas.lang = lang;
  Object.assign(context, { lang: lang || "inherit", font });
}
