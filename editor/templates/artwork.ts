// Pictures go into a template as data URLs, so that it works offline and in every export.
const ART = import.meta.glob<string>("../../examples/{art,logos}/*.svg", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function svgUrl(svg: string): string {
  const compact = svg
    .replace(/<!--.*?-->/gs, "")
    .replace(/\s+/g, " ")
    .replaceAll("> <", "><")
    .trim();
  return `data:image/svg+xml;base64,${btoa(String.fromCharCode(...new TextEncoder().encode(compact)))}`;
}

/** `address` is relative to an example's folder. */
export function artwork(address: string): string {
  const svg = ART[address.replace("..", "../../examples")];
  if (!svg) throw new Error(`There is no artwork at ${address}.`);
  return svgUrl(svg);
}

/** A Lucide icon in one colour, drawn large so that it stays sharp. */
export function lineIcon(svg: string, color: string): string {
  return svgUrl(
    svg
      .replaceAll("currentColor", color)
      .replace(/class="[^"]*"/, "")
      .replace(/(width|height)="24"/g, '$1="96"'),
  );
}
