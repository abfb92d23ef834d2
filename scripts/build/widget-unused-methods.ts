import MagicString from "magic-string";
import { parseAst } from "vite";
import { type SyntaxNode, walk } from "./syntax.ts";

/** A module's place in a bundle's code. */
interface Span {
  start: number;
  end: number;
  path: string;
}

/** In unminified output, a comment with its path heads each module. */
function spansIn(code: string): Span[] {
  const heads = [...code.matchAll(/^\t?\/\/(?:#region)? (\S+\.[jt]s\S*)$/gm)];
  return heads.map(({ index, 1: path = "" }, at) => ({ start: index, end: heads[at + 1]?.index ?? code.length, path }));
}

/**
 * Bundlers keep every method of a class. This drops those of planck's that no code in use names, so a call that the
 * analysis missed would throw a TypeError. Only planck and widget/core/physics/collisions.ts hold planck's objects.
 */
export function dropUnusedMethods(code: string): string {
  const users = spansIn(code).filter(({ path }) => /planck|collisions/.test(path));
  const used = new Set(["constructor"]);
  const methods = new Set<SyntaxNode>();
  const collect = (node: SyntaxNode): boolean => {
    const user = users.find(({ start, end }) => node.end > start && node.start < end);
    if (!user) return false;
    if (node.type === "MethodDefinition" && user.path.includes("planck")) return !methods.add(node);
    if (node.type === "MemberExpression") used.add(node.property.name);
    if (node.type !== "BlockStatement") return true;
    // What follows a patch's throw or return is not in use.
    for (const statement of node.body) {
      walk(statement, collect);
      if (/^(Throw|Return)Statement/.test(statement.type)) break;
    }
    return false;
  };
  walk(parseAst(code) as SyntaxNode, collect);
  for (let known = 0; known < used.size; ) {
    known = used.size;
    for (const method of methods) if (used.has(method.key.name) && methods.delete(method)) walk(method.value, collect);
  }
  if (methods.size === 0) throw new Error("No module of planck was recognised in the bundle.");
  const edited = new MagicString(code);
  for (const { start, end } of methods) edited.remove(start, end);
  return edited.toString();
}
