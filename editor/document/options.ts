// The editor's view of the schema. Nothing here names an option's range or default.
import { isColorNode, optionsOf, type ResolvedNode, resolveNode, SCHEMA, type SchemaNode } from "../../schema/tree.ts";
import { wordsFor } from "./option-words.ts";

export type ControlKind =
  | "switch"
  | "choice"
  | "slider"
  | "number"
  | "seed"
  | "text"
  | "address"
  | "pairs"
  | "font"
  | "font-file"
  | "focus"
  | "related"
  | "keywords"
  | "selector"
  | "section"
  | "live-list"
  | "color"
  | "fill"
  | "palette"
  | "point"
  | "pin"
  | "picture"
  | "json"
  | "tree";

export interface Option {
  /** Such as `physics.gravity`; an item's options start with `item.`. */
  path: string;
  key: string;
  /** For a value under `narrow`, the path of the option that it replaces. */
  replaces: string | undefined;
  /** The path without the key. */
  section: string;
  title: string;
  description: string;
  choices: { value: unknown; label: string; hint?: string }[];
  /** What an empty field means, where that needs saying. */
  unset: string | undefined;
  /** What must be known once it is set. */
  caution: string | undefined;
  node: ResolvedNode;
  isNullable: boolean;
  isRequired: boolean;
  /** Undefined for a shape of value that no control fits. */
  kind: ControlKind | undefined;
}

/** Options that deserve more than the control for their type. */
const SPECIAL_KINDS: Record<string, ControlKind> = {
  "item.image": "picture",
  "item.icon": "picture",
  "item.color": "fill",
  "item.href": "address",
  "item.imageFocus": "focus",
  "item.related": "related",
  "item.selectable": "choice",
  "action.url": "address",
  "item.pin": "pin",
  "filter.items": "selector",
  "layout.avoid": "selector",
  source: "live-list",
  results: "section",
  "results.url": "address",
  "results.refresh": "number",
  "theme.fontFile": "font-file",
  "theme.fontFamily": "font",
  "layout.seed": "seed",
};

/** Past this, a slider cannot reach the small whole numbers that matter. */
const LARGEST_SLIDER_INTEGER = 1000;

function kindOf(node: ResolvedNode): ControlKind | undefined {
  const [type] = [node.type ?? []].flat();
  if (node.enum) return "choice";
  if (node.names.includes("gradient")) return "fill";
  if (isColorNode(node)) return "color";
  if (node.names.includes("keywords")) return "keywords";
  if (type === undefined) return "json";
  if (type === "boolean") return "switch";
  if (type === "string") return "text";
  if (type === "object" && typeof node.additionalProperties === "object") return "pairs";
  if (type === "number" || type === "integer") {
    const range = (node.maximum ?? Number.NaN) - (node.minimum ?? Number.NaN);
    return range <= (type === "integer" ? LARGEST_SLIDER_INTEGER : Number.MAX_VALUE) ? "slider" : "number";
  }
  if (type !== "array" || !node.items) return undefined;
  if (node.items.$ref?.endsWith("/entry")) return "tree";
  if (node.items.$ref?.endsWith("/fill")) return "palette";
  const { minimum, maximum } = resolveNode(node.items);
  return node.maxItems === 2 && minimum === 0 && maximum === 1 ? "point" : undefined;
}

function plainChoice(value: unknown): [unknown, string] {
  const word = String(value).replace("center", "centre");
  return [value, word.charAt(0).toUpperCase() + word.slice(1)];
}

export function listOptions(parent: SchemaNode, section: string): Option[] {
  return optionsOf(parent).flatMap(([key, node]) => {
    const path = section ? `${section}.${key}` : key;
    // The schema repeats the theme, but a picker has one font file.
    if (path === "narrow.theme.fontFile") return [];
    const replaces = /^narrow\.(.+\..+)/.exec(path)?.[1];
    const kind = SPECIAL_KINDS[replaces ?? path] ?? kindOf(node);
    if (!kind && node.properties) return listOptions(node, path);
    const isNullable = [node.type].flat().includes("null");
    const isRequired = parent.required?.includes(key) ?? false;
    const words = wordsFor(replaces ?? path, key);
    const { title = key, description = "", unset, caution } = { ...node, ...words };
    const offered: NonNullable<typeof words.choices> = words.choices ?? node.enum?.map(plainChoice) ?? [];
    const choices = offered.map(([value, label, hint]) => ({ value, label, hint }));
    const option = {
      path,
      key,
      replaces,
      section,
      title,
      description,
      choices,
      unset,
      caution,
      node,
      isNullable,
      isRequired,
      kind,
    };
    // A section that does something by being there has a switch, before its own options.
    return kind === "section" ? [option, ...listOptions(node, path)] : [option];
  });
}

export const OPTIONS: readonly Option[] = [
  ...listOptions(SCHEMA, ""),
  ...listOptions(SCHEMA.definitions?.item as SchemaNode, "item"),
];

const BY_PATH = new Map(OPTIONS.map((option) => [option.path, option]));

export function findOption(path: string): Option | undefined {
  return BY_PATH.get(path);
}

export function optionAt(path: string): Option {
  const option = findOption(path);
  if (!option) throw new Error(`The schema has no option ${path}.`);
  return option;
}
