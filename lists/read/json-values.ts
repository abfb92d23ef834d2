import { parseJson } from "../../schema/parse.ts";
import { tally } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";

export type JsonObject = Record<string, unknown>;
export type Container = JsonObject | unknown[];

const COMMENTS = /^(?:\s|\/\/[^\n]*\n|\/\*[\s\S]*?\*\/)*/;
// A label may begin with a bracket too, as in "[Other]"; JSON goes on with a quote, a key or another bracket.
const OPENING = /^(?:\{\s*(?:["“”„'}/]|\w+\s*:|$)|\[\s*(?:["“”{[\]]|-?[\d.]+\s*,|$))/;
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(\d{16,})(?![\d.eE])/g;
/** Up to here the forgiving parser is quick enough to go first, and it notices a key that is set twice. */
const SMALL = 500_000;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== "object";

export function holdsAnything(value: unknown): value is Container {
  if (Array.isArray(value)) return value.length > 0;
  if (isObject(value)) for (const _key in value) return true;
  return false;
}

/** Records have their keys in common, whereas maps that are keyed by name do not. */
export function shareKeys(objects: JsonObject[]): boolean {
  const sample = objects.filter(holdsAnything).slice(0, 200);
  const counts = [...tally(sample.flatMap((object) => Object.keys(object).slice(0, 200))).values()];
  const total = counts.reduce((sum, count) => sum + count, 0);
  const common = counts.filter((count) => count > sample.length / 2).reduce((sum, count) => sum + count, 0);
  return sample.length > 1 && common >= total * 0.4;
}

export function looksLikeJson(text: string): boolean {
  return OPENING.test(text.slice(0, 10_000).replace(COMMENTS, ""));
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One value on each line, as logs and databases write them. */
function parseLines(text: string): unknown[] | undefined {
  const values: unknown[] = [];
  for (const [line] of text.matchAll(/\S.*/g)) {
    const value = tryParse(line);
    if (typeof value !== "object") return undefined;
    values.push(value);
  }
  return values;
}

export function parseValue(raw: string, subject: string): { value: unknown; warnings: string[] } {
  // A 64-bit id would be rounded, so it is read as text.
  const quote = (whole: string, digits?: string): string => (digits ? `"${digits}"` : whole);
  const text = /[:,[]\s*\d{16}/.test(raw) ? raw.replace(STRING_OR_LONG_NUMBER, quote) : raw;
  const quick = text.length > SMALL ? tryParse(text) : undefined;
  if (quick !== undefined) return { value: quick, warnings: [] };
  const { value, problems } = parseJson(text);
  const messages = problems.map(({ message }) => message.replace(/^The config /, "It "));
  if (value !== undefined) return { value, warnings: messages };
  const lines = problems[0]?.code === "syntax" ? parseLines(text) : undefined;
  if (!lines) throw new Refusal(`${subject} cannot be opened.`, messages);
  return { value: lines, warnings: [] };
}
