import type { Comments, CommentsByPath } from "../schema/format.ts";
import { idOf, walkItems } from "../schema/items.ts";
import { parentPath } from "../schema/locate.ts";
import { parseJson } from "../schema/parse.ts";
import type { Config } from "../schema/types.ts";

const ITEM_PATH = /^items\[\d+\](\.children\[\d+\])*/;

function itemPathsById(config: Partial<Config>): Map<string, string> {
  const paths = new Map<string, string>();
  walkItems(config.items ?? [], (item, path) => paths.set(idOf(item), path));
  return paths;
}

/** Where each item went: it is known by its id, or else, if renamed, by a new item standing in its place. */
function traceItems(before: Partial<Config>, after: Partial<Config>): Map<string, string | undefined> {
  const [old, current] = [itemPathsById(before), itemPathsById(after)];
  const newcomers = new Set([...current].filter(([id]) => !old.has(id)).map(([, path]) => path));
  return new Map([...old].map(([id, path]) => [path, current.get(id) ?? (newcomers.has(path) ? path : undefined)]));
}

/**
 * Moves a file's comments to where their values are after an edit. One whose value is gone goes to the end of the
 * nearest list or object that is left, as only its author can say that it is no longer wanted.
 */
export function carryComments(
  comments: CommentsByPath,
  before: Partial<Config>,
  after: Partial<Config>,
): CommentsByPath {
  const carried = new Map<string, Comments>();
  if (comments.size === 0) return carried;
  const moves = traceItems(before, after);
  const holdsMembers = new Map<string, boolean>();
  parseJson(JSON.stringify(after), (path, _from, _start, _end, value) =>
    holdsMembers.set(path, Object(value) === value),
  );

  const follow = (path: string): string | undefined => {
    const item = ITEM_PATH.exec(path)?.[0] ?? "";
    const moved = item ? moves.get(item) : "";
    const target = moved === undefined ? undefined : moved + path.slice(item.length);
    return target !== undefined && holdsMembers.has(target) ? target : undefined;
  };
  const at = (path: string): Comments => {
    const found = carried.get(path) ?? { above: [], beside: [], inside: [] };
    carried.set(path, found);
    return found;
  };
  const nearestHolder = (path: string): string => {
    const target = follow(path);
    return target !== undefined && holdsMembers.get(target) ? target : nearestHolder(parentPath(path));
  };

  for (const [path, { above, beside, inside }] of comments) {
    const target = follow(path);
    if (target === undefined) at(nearestHolder(path)).inside.push(...above, ...inside, ...beside);
    else {
      at(target).above.push(...above);
      at(target).beside.push(...beside);
      if (inside.length > 0) at(nearestHolder(path)).inside.push(...inside);
    }
  }
  return carried;
}
