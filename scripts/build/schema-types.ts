import { compile, type JSONSchema } from "json-schema-to-typescript";
import { repeatedSection, resolveNode, SCHEMA, type SchemaNode } from "../../schema/tree.ts";

const NAMED_DEFINITIONS = ["entry", "item", "fill", "gradient", "translation", "translatedEntry", "translatedItem"];
const SECTION_NAMES: Record<string, string> = { dark: "DarkTheme" };

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The generator names a type after every title and cannot read if/then/else, so it gets a plainer schema. */
function simplify(node: SchemaNode, key: string): JSONSchema {
  const { names, type, items, properties, required, enum: choices, ...facts } = resolveNode(node);
  const hasShortDefault = facts.default != null && JSON.stringify(facts.default).length < 60;
  const range = facts.minimum === undefined ? "" : ` From ${facts.minimum} to ${facts.maximum}.`;
  const fallback = hasShortDefault ? `\n@default ${JSON.stringify(facts.default)}` : "";
  const description = `${facts.description ?? ""}${range}${fallback}`;
  if (node.else) return { title: capitalise(key), description, tsType: `string | ${simplify(node.else, key).tsType}` };
  const named = names.find((name) => NAMED_DEFINITIONS.includes(name)) ?? repeatedSection(resolveNode(node));
  if (named) return { description, tsType: capitalise(named) };
  if (properties) {
    const options = Object.entries(properties).map(([name, option]) => [name, simplify(option, name)]);
    const title = key === "action" && !properties.url ? "TranslatedAction" : (SECTION_NAMES[key] ?? capitalise(key));
    return { title, description, type: "object", required, properties: Object.fromEntries(options) };
  }
  if (typeof facts.additionalProperties === "object") {
    const { tsType = [facts.additionalProperties.type].flat().join(" | ") } = simplify(facts.additionalProperties, key);
    return { description, tsType: `Record<string, ${tsType}>` };
  }
  if (!type) return { description, tsType: "unknown" };
  if (!items) return { description, type, ...(choices && { enum: choices }) } as JSONSchema;
  const element = { ...simplify(items, key), description: undefined };
  const isTuple = facts.minItems !== undefined && facts.minItems === facts.maxItems;
  return { description, type: "array", items: element, ...(isTuple && { minItems: 2, maxItems: 2 }) };
}

export async function typesSource(): Promise<string> {
  const definitions = NAMED_DEFINITIONS.map((name) => [name, simplify(SCHEMA.definitions?.[name] ?? {}, name)]);
  const source = await compile(
    { ...simplify(SCHEMA, "config"), definitions: Object.fromEntries(definitions) },
    "Config",
    {
      additionalProperties: false,
      bannerComment: "",
      unreachableDefinitions: true,
    },
  );
  return source.replace(/ \*\n \* This interface was referenced by.*\n.*\n/g, "");
}
