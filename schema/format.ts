import { leavesItemsOut } from "./left-out-items.ts";
import { childPath } from "./problem.ts";
import { resolveNode, SCHEMA, type SchemaNode } from "./tree.ts";
import type { Config } from "./types.ts";

/** The comments that belong to one value: on the lines above it, after it on its line, and before its closing bracket. */
export interface Comments {
  above: string[];
  beside: string[];
  inside: string[];
}

/** What a file holds besides its values, by path. The empty path's `beside` is the end of the file. */
export type CommentsByPath = ReadonlyMap<string, Comments>;

type Member = [key: string | number, value: unknown, node: SchemaNode | undefined];

const INDENT = "  ";
const LONGEST_ONE_LINE_LIST = 80;

/** Options come in the schema's order; unknown keys, and those in `data`, follow in their own. */
function membersOf(value: object, node: SchemaNode | undefined): Member[] {
  const { items, properties = {}, additionalProperties: others } = node ? resolveNode(node) : ({} as SchemaNode);
  if (Array.isArray(value)) return Array.from(value, (inner, index) => [index, inner, items]);
  const given = new Map(Object.entries(value).filter(([, inner]) => inner !== undefined));
  const keys = new Set([...Object.keys(properties).filter((key) => given.has(key)), ...given.keys()]);
  const nodeOf = (key: string): SchemaNode | undefined =>
    Object.hasOwn(properties, key) ? properties[key] : typeof others === "object" ? others : undefined;
  return [...keys].map((key) => [key, given.get(key), nodeOf(key)]);
}

const isScalar = (value: unknown): boolean => value === null || typeof value !== "object";

/** Entries always take a line each, so that adding one is a one-line diff. */
const holdsEntries = (node: SchemaNode | undefined): boolean => node?.items?.$ref === "#/definitions/entry";

/** The canonical text of a config. It adds no value and drops none, so formatting twice changes nothing. */
export function formatConfig(config: Config, comments?: CommentsByPath): string {
  const print = (value: unknown, node: SchemaNode | undefined, path: string, indent: string): string => {
    if (isScalar(value)) return JSON.stringify(value) ?? "null";
    const isList = Array.isArray(value);
    const [open, close] = isList ? "[]" : "{}";
    const members = membersOf(value as object, node);
    const inner = indent + INDENT;
    const closing = comments?.get(path)?.inside ?? [];
    const hasComments = closing.length > 0 || members.some(([key]) => comments?.has(childPath(path, key)));
    if (!hasComments && members.length === 0) return `${open}${close}`;
    if (!hasComments && isList && !holdsEntries(node) && value.every(isScalar)) {
      const line = `[${members.map(([, member]) => print(member, undefined, path, "")).join(", ")}]`;
      if (line.length <= LONGEST_ONE_LINE_LIST) return line;
    }
    const lines = members.flatMap(([key, member, memberNode], index) => {
      const at = comments ? childPath(path, key) : "";
      const { above = [], beside = [] } = comments?.get(at) ?? {};
      const name = isList ? "" : `${JSON.stringify(key)}: `;
      const comma = index < members.length - 1 ? "," : "";
      return [...above, [`${name}${print(member, memberNode, at, inner)}${comma}`, ...beside].join(" ")];
    });
    return `${open}\n${[...lines, ...closing].map((line) => `${inner}${line}\n`).join("")}${indent}${close}`;
  };
  const { above = [], beside = [] } = comments?.get("") ?? {};
  const written = leavesItemsOut(config) ? { ...config, items: undefined } : config;
  return `${[...above, print(written, SCHEMA, "", ""), ...beside].join("\n")}\n`;
}
