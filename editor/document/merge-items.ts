// Joins two sets of changes to a list, item by item. Where they clash, mine win.

import { type IdMap, itemsById } from "../../lists/plan/pair-items.ts";
import { quoted } from "../../lists/wording.ts";
import { idOf } from "../../schema/items.ts";
import type { Entry, Item } from "../../schema/types.ts";
import { isEqual, mergeValues } from "./merge-values.ts";
import { claimName } from "./naming.ts";

interface Node {
  /** Without its children. */
  item: Item;
  parent: string;
}

/** In list order, under keys that name the same item in every state of the list. */
export type Nodes = ReadonlyMap<string, Node>;
type OnClash = (subject: string) => void;

const TOP = "";

/** `fromBase` leads from the ids of the common state to those of `entries`. */
export function nodesOf(entries: Entry[], fromBase?: IdMap): Nodes {
  const baseIds = fromBase && new Map([...fromBase].map(([from, to]) => [to, from]));
  const keyOf = (id: string): string => (baseIds?.has(id) === false ? `new ${id}` : `old ${baseIds?.get(id) ?? id}`);
  const nodes = new Map<string, Node>();
  for (const [id, { item, parentId }] of itemsById(entries)) {
    const { children: _children, ...own } = item;
    nodes.set(keyOf(id), { item: own, parent: parentId === null ? TOP : keyOf(parentId) });
  }
  return nodes;
}

function mergeNode([base, mine, theirs]: (Node | undefined)[], onClash: OnClash): Node | undefined {
  const clash = (): void => onClash(quoted((mine ?? theirs)?.item.label ?? ""));
  if (mine && theirs) return mergeValues(base, mine, theirs, clash) as Node;
  const left = mine ?? theirs;
  if (!base || !left) return left;
  if (isEqual(base, left)) return undefined;
  clash();
  return mine;
}

/** An item whose parent is gone, or that ends up inside itself, goes where I have it. */
function rehome(merged: Map<string, Node>, mine: Nodes, onClash: OnClash): void {
  const isAdrift = (key: string, steps = 0): boolean =>
    key !== TOP && (!merged.has(key) || steps > merged.size || isAdrift(merged.get(key)?.parent as string, steps + 1));
  for (const [key, { item }] of [...merged].filter(([each]) => isAdrift(each))) {
    onClash(quoted(item.label));
    for (let at = key, node = mine.get(at); node; at = node.parent, node = mine.get(at)) {
      merged.set(at, { item: (merged.get(at) ?? node).item, parent: node.parent });
    }
  }
}

/** An id stays with the item that holds it in `theirs`. */
function keepIdsApart(merged: Map<string, Node>, theirs: Nodes): void {
  const holds = ([key, { item }]: [string, Node]): boolean => idOf(theirs.get(key)?.item ?? "") === idOf(item);
  const taken = new Set([...merged].filter(holds).map(([, { item }]) => idOf(item)));
  for (const [key, node] of [...merged].filter((entry) => !holds(entry))) {
    const id = claimName(idOf(node.item), taken, "-");
    if (id !== idOf(node.item)) merged.set(key, { ...node, item: { ...node.item, id } });
  }
}

export function mergeNodes(base: Nodes, mine: Nodes, theirs: Nodes, onClash: OnClash): Nodes {
  const merged = new Map<string, Node>();
  for (const key of new Set([...mine.keys(), ...theirs.keys()])) {
    const node = mergeNode([base.get(key), mine.get(key), theirs.get(key)], onClash);
    if (node) merged.set(key, node);
  }
  rehome(merged, mine, onClash);
  keepIdsApart(merged, theirs);
  return merged;
}

/** The order of the side that changed it, with the other's newcomers after the siblings that they follow there. */
function mergeOrder([base = [], mine = [], theirs = []]: string[][], onClash: OnClash): string[] {
  const sets = [base, mine, theirs].map((keys) => new Set(keys));
  const shared = (keys: string[]): string[] => keys.filter((key) => sets.every((set) => set.has(key)));
  const order = mergeValues(shared(base), shared(mine), shared(theirs), () => onClash("the order of the items"));
  const [leading, following] = isEqual(order, shared(mine)) ? [mine, theirs] : [theirs, mine];
  const [placed, result] = [new Set(leading), [...leading]];
  for (const [index, key] of following.entries()) {
    if (!placed.has(key)) result.splice(result.indexOf(following[index - 1] ?? TOP) + 1, 0, key);
  }
  return result;
}

/** `sides` are the common state, mine and theirs. */
export function toEntries(merged: Nodes, sides: Nodes[], onClash: OnClash): Entry[] {
  const families = sides.map((side) => {
    const children = new Map<string, string[]>();
    for (const [key, { parent }] of side) {
      if (merged.get(key)?.parent === parent) children.get(parent)?.push(key) ?? children.set(parent, [key]);
    }
    return children;
  });
  const entriesUnder = (parent: string): Entry[] => {
    const orders = families.map((children) => children.get(parent) ?? []);
    return mergeOrder(orders, onClash).map((key) => {
      const [{ item }, children] = [merged.get(key) as Node, entriesUnder(key)];
      if (children.length > 0) return { ...item, children };
      return Object.keys(item).length === 1 ? item.label : item;
    });
  };
  return entriesUnder(TOP);
}
