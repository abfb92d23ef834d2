// Two changes to different things both survive, wherever each was made.

import { type IdMap, itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import { checkConfig } from "../../schema/check.ts";
import { idOf } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { withMovedReferences } from "./item-references.ts";
import { mergeNodes, type Nodes, nodesOf, toEntries } from "./merge-items.ts";
import { isEqual, mergeValues } from "./merge-values.ts";
import { findOption } from "./options.ts";

export interface Clash {
  /** What both sides changed, in words. */
  subjects: string[];
  /** Gives a later state of the result the other side's changes to those things. */
  takeTheirs(now: Config): Config;
}

export interface Merged {
  /** Valid if both sides are. Where they clash, it has mine. */
  config: Config;
  clash?: Clash;
}

type Three<Value> = [base: Value, mine: Value, theirs: Value];

function subjectOf(path: string[]): string {
  if (path[0] === "translations") return "a translation";
  return `“${findOption(path.join("."))?.node.title ?? path.join(".")}”`;
}

/** From a side's ids to those of the result. A side that renamed an item may still name it by its old id. */
function finalIds(side: Config, nodes: Nodes, base: Nodes, merged: Nodes): IdMap {
  const stale = [...base].filter(([, { item }]) => !itemsById(side.items).has(idOf(item)));
  const ids = new Map<string, string>();
  for (const [key, { item }] of [...stale, ...nodes]) {
    const final = merged.get(key);
    if (final) ids.set(idOf(item), idOf(final.item));
  }
  return ids;
}

function join(given: Three<Config>, myIds: IdMap | undefined, theirIds: IdMap | undefined): [Config, string[]] {
  const [base, mine, theirs] = given;
  const pairs = [undefined, pairItems(base.items, mine.items, myIds), pairItems(base.items, theirs.items, theirIds)];
  const nodesIn = (configs: Config[]): Three<Nodes> =>
    configs.map(({ items }, side) => nodesOf(items, pairs[side])) as Three<Nodes>;
  // A first round settles the ids, so that a rename on one side meets a translation or a suggestion on the other.
  const first = nodesIn(given);
  const named = mergeNodes(...first, () => {});
  const sides = given.map((side, at) => withMovedReferences(side, finalIds(side, first[at] as Nodes, first[0], named)));

  const subjects = new Set<string>();
  const onClash = (subject: string): unknown => subjects.add(subject);
  const nodes = nodesIn(sides);
  const items = toEntries(mergeNodes(...nodes, onClash), nodes, onClash);
  const options = sides.map((side) => ({ ...side, items: [] })) as Three<unknown>;
  const merged = { ...(mergeValues(...options, (path) => onClash(subjectOf(path))) as Config), items };
  if (isEqual(merged, mine)) return [mine, [...subjects]];
  // Each may be sound, and yet not both, as with a higher minimum and a lower maximum.
  return checkConfig(merged).config ? [merged, [...subjects]] : [mine, ["settings that contradict each other"]];
}

/** `myIds` has the renames of mine, where they are known. */
export function mergeEdits(base: Config, mine: Config, theirs: Config, myIds?: IdMap): Merged {
  const keepsIds = (): boolean => [...itemsById(base.items).keys()].every((id) => itemsById(mine.items).has(id));
  if (base === theirs && keepsIds()) return { config: mine };
  const [config, subjects] = join([base, mine, theirs], myIds, undefined);
  if (subjects.length === 0) return { config };
  const takeTheirs = (now: Config): Config =>
    mergeEdits(config, join([base, theirs, mine], undefined, myIds)[0], now).config;
  return { config, clash: { subjects, takeTheirs } };
}
