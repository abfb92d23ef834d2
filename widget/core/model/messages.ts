import type { ChoicesView } from "./choices.ts";

/** Fills in words in braces. One pass, so that a label which itself holds braces stays as typed. */
export function fillIn(template: string, values: Record<string, string | number>): string {
  return template.replace(
    /\{(label|index|count|min|max|total)\}/g,
    (whole, name: string) => `${values[name] ?? whole}`,
  );
}

/** Empty without a counter. */
export function counterText({ settings: { selection, messages }, selected: { size }, min }: ChoicesView): string {
  const max = selection.max ?? 0;
  const short = size < min;
  const template = short ? messages.chooseMore : max ? messages.chosenOfMax : messages.chosen;
  return selection.counter ? fillIn(template, { count: short ? min - size : size, min, max }) : "";
}
