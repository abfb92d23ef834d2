import source from "./config.schema.json" with { type: "json" };

/** A node of the JSON Schema, with the keywords that config.schema.json uses. */
export interface SchemaNode {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  default?: unknown;
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  items?: SchemaNode;
  properties?: Record<string, SchemaNode>;
  required?: string[];
  additionalProperties?: boolean | SchemaNode;
  definitions?: Record<string, SchemaNode>;
  if?: SchemaNode;
  then?: SchemaNode;
  else?: SchemaNode;
}

/** A node with its references followed. `names` lists the definitions passed on the way. */
export interface ResolvedNode extends SchemaNode {
  names: string[];
}

const { if: _hasNoOwnItems, else: withItems, ...common } = source;

/** The schema of a config that has been read. A file may leave out its items, but the reader then fills them in. */
export const SCHEMA = { ...common, ...withItems } as SchemaNode;

/**
 * Follows references, and folds "a string, else an object" into one node of two types.
 * The fold is exact, because each keyword applies to one type only.
 */
export function resolveNode(node: SchemaNode): ResolvedNode {
  const { $ref, if: _test, then: asString, else: asObject, ...own } = node;
  if (asString && asObject) {
    const [first, second] = [resolveNode(asString), resolveNode(asObject)];
    return { ...first, ...second, ...own, type: ["string", "object"], names: [...first.names, ...second.names] };
  }
  if (!$ref) return { ...own, names: [] };
  const [, holder, name = ""] = $ref.split("/");
  const definition = SCHEMA[holder as "definitions" | "properties"]?.[name];
  if (!definition) throw new Error(`The schema refers to ${$ref}, which it does not define.`);
  const target = resolveNode(definition);
  return { ...target, ...own, names: [name, ...target.names] };
}

export function isColorNode({ names }: ResolvedNode): boolean {
  return names.includes("color") || names.includes("optionalColor");
}

/** The section of the config that a node repeats, as `narrow.layout` repeats `layout`. */
export function repeatedSection({ names, properties }: ResolvedNode): string | undefined {
  return properties && names.find((name) => SCHEMA.properties?.[name]);
}

/** The options of an object node, in the schema's order. */
export function optionsOf(node: SchemaNode): [string, ResolvedNode][] {
  return Object.entries(resolveNode(node).properties ?? {}).map(([key, option]) => [key, resolveNode(option)]);
}
