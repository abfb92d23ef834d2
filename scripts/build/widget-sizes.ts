// The sizes that the project promises, in bytes after gzip -9.
import { gzipSync } from "node:zlib";
import { type Fittable, fitScript } from "../../markup/fit.ts";
import { featuresIn } from "../../markup/snippet.ts";
import type { Config } from "../../schema/types.ts";

const labels = Array.from({ length: 30 }, (_, index) => `Topic ${index + 1}`);
const WITH_PHOTOS: Config = {
  label: "What do you like?",
  items: labels.map((label, index) => ({ label, image: `${index}.jpg` })),
  layout: { showLabel: true },
  selection: { counter: true },
};

export function sizesOf(script: Fittable): { title: string; size: number; limit: number }[] {
  const pasted = (config: Config): string => fitScript(script, featuresIn("paint", config, { name: "topics[]" }));
  return [
    { title: "One paste of 30 labels in a form", code: pasted({ items: labels }), limit: 52_000 },
    { title: "The same with photos, a question and a counter", code: pasted(WITH_PHOTOS), limit: 57_000 },
    { title: "The whole script", code: script.code, limit: 96_000 },
  ].map(({ code, ...target }) => ({ ...target, size: gzipSync(code, { level: 9 }).length }));
}

/** Prints each size, and throws if one is over its limit. */
export function checkSizes(script: Fittable): void {
  const sizes = sizesOf(script);
  for (const { title, size, limit } of sizes) console.error(`${title}: ${size} bytes gzipped, of at most ${limit}`);
  const over = sizes.filter(({ size, limit }) => size > limit);
  if (over.length > 0) throw new Error(`Over its limit: ${over.map(({ title }) => title).join("; ")}.`);
}
