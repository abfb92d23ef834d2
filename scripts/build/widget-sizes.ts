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

/** Prints each size, and throws if one is over its limit. */
export function checkSizes(script: Fittable): void {
  const pasted = (config: Config): string => fitScript(script, featuresIn("paint", config, { name: "topics[]" }));
  const targets: [title: string, code: string, limit: number][] = [
    ["One paste of 30 labels in a form", pasted({ items: labels }), 52_000],
    ["The same with photos, a question and a counter", pasted(WITH_PHOTOS), 57_000],
    ["The whole script", script.code, 96_000],
  ];
  const over = targets.filter(([title, code, limit]) => {
    const size = gzipSync(code, { level: 9 }).length;
    console.error(`${title}: ${size} bytes gzipped, of at most ${limit}`);
    return size > limit;
  });
  if (over.length > 0) throw new Error(`Over its limit: ${over.map(([title]) => title).join("; ")}.`);
}
