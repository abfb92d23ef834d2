// The tables of docs/config.md. A test holds the page to them; `npx vitest run reference --update` rewrites it.
import { MAX_LABEL } from "../../schema/limits.ts";
import {
  isColorNode,
  optionsOf,
  type ResolvedNode,
  repeatedSection,
  resolveNode,
  SCHEMA,
  type SchemaNode,
} from "../../schema/tree.ts";

type Option = [key: string, node: ResolvedNode];

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const span = (least = 0, most = 0): string => (least === most ? `${most}` : `${least}–${most}`);
const keysOf = (options: Option[]): string => options.map(([key]) => `\`${key}\``).join(", ");
const table = (rows: string[][]): string =>
  rows
    .toSpliced(1, 0, rows[0]?.map(() => "---") ?? [])
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

/** The page's prose says what `null` means, and how long a text usually may be. */
function valuesOf(node: ResolvedNode): string {
  const types = [node.type ?? []].flat();
  if (node.enum) return node.enum.map(code).join(", ");
  if (node.names.includes("entry")) return "label or [item](#item)";
  if (node.names.includes("fill")) return "colour or [gradient](#gradient)";
  if (node.names.includes("gradient")) return "[gradient](#gradient)";
  if (isColorNode(node)) return "colour";
  if (node.items) return `list of ${span(node.minItems, node.maxItems)}, each ${valuesOf(resolveNode(node.items))}`;
  const repeated = repeatedSection(node);
  if (repeated) return `[${repeated}](#${repeated})`;
  if (node.properties) return keysOf(optionsOf(node));
  const each = typeof node.additionalProperties === "object" ? resolveNode(node.additionalProperties).names : [];
  if (each.includes("translation")) return "a [translation](#translation) for each language";
  if (types.includes("object")) return "object";
  if (types.includes("boolean")) return "boolean";
  if (types.includes("string"))
    return node.maxLength === MAX_LABEL ? "text" : `text (${node.maxLength ?? "unlimited"})`;
  if (types.length === 0) return "any";
  return `${span(node.minimum, node.maximum)}${types.includes("integer") ? ", whole" : ""}`;
}

/** The values, with the default in bold: among them if they are listed, and otherwise after them. */
function valuesWithDefault(node: ResolvedNode, isRequired: boolean): string {
  const { default: value } = node;
  const values = valuesOf(node);
  if (isRequired) return `${values}; required`;
  if (value === undefined || value === null) return values;
  if (node.enum) return values.replace(code(value), "**$&**");
  return `${values}; **${Array.isArray(value) && value.length > 2 ? `${value.length} built in` : code(value)}**`;
}

/** The title is the option's name in the editor. It is left out where the key already spells it. */
function meaningOf([key, { title = "", description }]: Option): string {
  const letters = (text: string): string => text.toLowerCase().replace("colour", "color").replaceAll(" ", "");
  return letters(title) === letters(key) ? `${description}` : `*${title}.* ${description}`;
}

/** A default shows its own placeholders, so only a description that offers more keeps its list of them. */
function messageRow([key, { default: text, description = "" }]: Option): string[] {
  const isPlain = (sentence: string): boolean =>
    (sentence.match(/{\w+}/g) ?? []).every((name) => `${text}`.includes(name));
  const use = description.replace(/ May use {\w+}(?: and {\w+})?\.$/, (sentence) =>
    isPlain(sentence) ? "" : sentence,
  );
  return [`\`${key}\``, `${text}`, use];
}

const THEME = SCHEMA.properties?.theme ?? {};
const isSection = (option: ResolvedNode): boolean => Boolean(option.properties) && option.names.length === 0;

function bodyOf(heading: string, options: Option[], required: readonly string[] = []): string {
  if (heading === "messages") return table([["Key", "Default", "Use"], ...options.map(messageRow)]);
  // Each of these has its meaning under "item".
  if (heading === "source.columns") return `Its keys are ${keysOf(options)}.`;
  const rows = options.map(([key, node]) => [
    `\`${key}\``,
    valuesWithDefault(node, required.includes(key)),
    meaningOf([key, node]),
  ]);
  return table([["Key", "Values", "Meaning"], ...rows]);
}

function section(heading: string, node: SchemaNode, overridesTheme = false): string {
  const options = optionsOf(node).filter(([, option]) => heading === "translation" || !isSection(option));
  const overrides = options.filter(([key]) => overridesTheme && THEME.properties?.[key]);
  const own = options.filter((option) => !overrides.includes(option));
  return [
    `### ${heading}`,
    node.description,
    own[0] && bodyOf(heading, own, node.required),
    overrides[0] && `It may override these options of the [theme](#theme): ${keysOf(overrides)}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function referenceMarkdown(): string {
  const sectionsUnder = (node: SchemaNode, prefix: string): string[] =>
    optionsOf(node)
      .filter(([, option]) => isSection(option))
      .flatMap(([key, option]) => [section(prefix + key, option, key === "dark"), ...sectionsUnder(option, `${key}.`)]);
  return [
    section("Top level", SCHEMA),
    section("item", SCHEMA.definitions?.item ?? {}, true),
    section("gradient", SCHEMA.definitions?.gradient ?? {}),
    ...sectionsUnder(SCHEMA, ""),
    section("translation", SCHEMA.definitions?.translation ?? {}),
  ].join("\n\n");
}
