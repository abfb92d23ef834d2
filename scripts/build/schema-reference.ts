// The tables of docs/config.md. A test holds the page to them; `npx vitest run reference --update` rewrites it.
import {
  isColorNode,
  optionsOf,
  type ResolvedNode,
  repeatedSection,
  resolveNode,
  SCHEMA,
  type SchemaNode,
} from "../../schema/tree.ts";

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const span = (least = 0, most = 0): string => (least === most ? `${most}` : `${least} to ${most}`);

function valuesOf(node: ResolvedNode): string {
  const types = [node.type ?? []].flat();
  const orNull = types.includes("null") ? ", or `null`" : "";
  if (node.enum) return node.enum.map(code).join(", ");
  if (node.names.includes("entry")) return "label or [item](#item)";
  if (node.names.includes("fill")) return "colour or [gradient](#gradient)";
  if (node.names.includes("gradient")) return "[gradient](#gradient)";
  if (isColorNode(node)) return `colour${orNull}`;
  if (node.items) return `list of ${span(node.minItems, node.maxItems)}, each ${valuesOf(resolveNode(node.items))}`;
  const repeated = repeatedSection(node);
  if (repeated) return `[${repeated}](#${repeated})`;
  if (node.properties)
    return Object.keys(node.properties)
      .map((key) => `\`${key}\``)
      .join(", ");
  const each = typeof node.additionalProperties === "object" ? resolveNode(node.additionalProperties).names : [];
  if (each.includes("translation")) return "language tags, each with a [translation](#translation)";
  if (each.includes("translatedItem")) return "ids, each with a label, or with `label`, `caption` and `keywords`";
  if (types.includes("object")) return "names, each with a text, a number, `true` or `false`";
  if (types.includes("boolean")) return `\`true\`, \`false\`${orNull}`;
  if (types.includes("string")) return `text${node.maxLength ? ` of up to ${node.maxLength} characters` : ""}${orNull}`;
  if (types.length === 0) return "any JSON";
  return `${span(node.minimum, node.maximum)}${types.includes("integer") ? ", whole" : ""}${orNull}`;
}

function defaultOf({ default: value }: ResolvedNode, isRequired: boolean): string {
  if (isRequired) return "required";
  if (value === undefined || value === null) return "unset";
  return Array.isArray(value) && value.length > 2 ? `${value.length} built in` : code(value);
}

const THEME = SCHEMA.properties?.theme ?? {};
const isSection = (option: ResolvedNode): boolean => Boolean(option.properties) && option.names.length === 0;

function section(heading: string, node: SchemaNode, overridesTheme = false): string {
  const options = optionsOf(node).filter(([, option]) => heading === "translation" || !isSection(option));
  const overrides = options.filter(([key]) => overridesTheme && THEME.properties?.[key]);
  const rows = options
    .filter((option) => !overrides.includes(option))
    .map(([key, option]) => {
      const fallback = defaultOf(option, node.required?.includes(key) ?? false);
      return `| \`${key}\` | ${valuesOf(option)} | ${fallback} | **${option.title}.** ${option.description} |`;
    });
  const table = ["| Key | Values | Default | Meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
  const names = overrides.map(([key]) => `\`${key}\``).join(", ");
  return [
    `### ${heading}`,
    node.description,
    rows.length > 0 && table,
    names && `It may override these of the [theme](#theme): ${names}.`,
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
