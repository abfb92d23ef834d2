import { readdirSync, readFileSync } from "node:fs";
import { parseAst } from "vite";
import { fromRoot } from "../paths.ts";
import { type SyntaxNode, walk } from "./syntax.ts";

/** What the browser calls on a custom element or a listener object, or gives, besides the names in terser's own list. */
const BROWSERS_OWN = /Callback$|^(formAssociated|observedAttributes|handleEvent|toJSON|segment|exports|default)$/;

/** The most common first. */
export const LETTERS = "tesirnoalhcudfpmgbvywxkjqzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

const BROWSER_NAMES = wordsIn(readFileSync(fromRoot("node_modules/terser/tools/domprops.js"), "utf8"));

/** The config's keys, the shape of a problem, and the element's properties, methods and events. */
function publicWords(): string[] {
  const api = readdirSync(fromRoot("widget/api")).map((name) => `widget/api/${name}`);
  const withoutProse = (text: string): string => text.replace(/\/\*[\s\S]*?\*\//g, "");
  return [...api, "schema/generated/types.ts"].flatMap((path) =>
    wordsIn(withoutProse(readFileSync(fromRoot(path), "utf8"))),
  );
}

/**
 * The property names that only the bundle itself knows: members of its classes, and keys that it both writes and reads.
 * A name is not among them if it is public or a browser's, or if it stands in any string, where it may be looked up by text.
 */
export function privateNames(code: string): string[] {
  const members = new Set<string>();
  const keys = new Set<string>();
  const read = new Set<string>();
  const written = new Set<SyntaxNode>();
  const kept = new Set([...publicWords(), ...BROWSER_NAMES, ...Object.getOwnPropertyNames(Object.prototype)]);
  walk(parseAst(code) as SyntaxNode, (node) => {
    const { type, key, object, property, computed } = node;
    if (/^(Method|Property)Definition$/.test(type) && !computed && key.type === "Identifier") members.add(key.name);
    if (type === "AssignmentExpression" && node.operator === "=") written.add(node.left);
    if (type === "MemberExpression" && !computed && property.type === "Identifier") {
      if (object.type === "ThisExpression") members.add(property.name);
      (written.has(node) ? keys : read).add(property.name);
    }
    if (type === "ObjectExpression" || type === "ObjectPattern") {
      for (const each of node.properties) {
        if (each.key?.name && !each.computed) (type === "ObjectPattern" ? read : keys).add(each.key.name);
      }
    }
    if (type === "Literal" || type === "TemplateElement")
      for (const word of wordsIn(node.raw ?? node.value.raw)) kept.add(word);
    return true;
  });
  const names = [...members, ...[...keys].filter((name) => read.has(name))];
  return [...new Set(names)].filter((name) => !kept.has(name) && !BROWSERS_OWN.test(name));
}

/** Gives the free letters to the names that are used most. terser would give them to those that come first. */
export function lettersFor(names: string[], code: string): Record<string, string> {
  const uses = new Map<string, number>();
  for (const [, name = ""] of code.matchAll(/(?<!\.)\.([\w$]+)/g)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const free = [...LETTERS].filter((letter) => !uses.has(letter) && !code.includes(` ${letter}: `));
  const most = names.toSorted((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return Object.fromEntries(free.map((letter, place) => [`$${most[place]}`, letter]));
}
