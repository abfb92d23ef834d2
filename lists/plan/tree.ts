// Puts every row in its place. It holds labels only, so that a list far too long for a picker can still be looked over.

import { looksLikeCode } from "../cells/cell-values.ts";
import { extendsCode, plainKey, withoutPadding } from "../cells/codes.ts";
import { splitList } from "../cells/paths.ts";
import { columnCells, followIndents, linesAt, looseName, type Row, textAt } from "../cells/sheet.ts";
import type { Layout } from "../meaning/layout.ts";
import { depthIn, meansNoParent } from "../meaning/parent-keys.ts";
import { limitRows } from "../read/limits.ts";
import { quoted } from "../wording.ts";
import { followPaths } from "./row-paths.ts";

export interface Node {
  label: string;
  /** Unset for a group or a parent that rows only name. */
  row?: Row;
  /** The row that brought it up, for its place among the others. */
  place: number;
  parent?: Node;
  remarks?: string[];
  /** For a group: the row that first names it. */
  namedIn?: Row;
  /** Set for a parent that was missing among the rows. */
  namedBy?: Node;
}

function remarkOn(node: Node, remark: string): void {
  node.remarks = [...(node.remarks ?? []), remark];
}

/** A node for each row, under the groups that its path names. A group that has a row of its own is that row. */
function placeRows(layout: Layout, parentOf: (row: Row) => string): Node[] {
  const nodes: Node[] = [];
  const pathOf = followPaths(layout);
  const hasPaths = layout.groups.length > 0 || layout.labels.some(({ separator }) => separator);
  const groups = new Map<Node | undefined, Map<string, Node>>();
  const groupsUnder = (parent: Node | undefined): Map<string, Node> => {
    const found = groups.get(parent) ?? new Map<string, Node>();
    groups.set(parent, found);
    return found;
  };
  for (const row of layout.body) {
    const { path, remarks } = pathOf(row);
    const node: Node = { label: path.at(-1) ?? "", row, place: row.number, parent: undefined, remarks };
    if (!hasPaths || path.length === 0 || layout.strays.has(row.number) || !meansNoParent(parentOf(row))) {
      nodes.push(node);
      continue;
    }
    for (const label of path.slice(0, -1)) {
      const [known, key] = [groupsUnder(node.parent), label.toLowerCase()];
      const group = known.get(key) ?? { label, row: undefined, place: row.number, parent: node.parent, namedIn: row };
      if (!known.has(key)) nodes.push(group);
      known.set(key, group);
      node.parent = group;
    }
    const [known, key] = [groupsUnder(node.parent), node.label.toLowerCase()];
    const named = known.get(key);
    if (named && !named.row) named.row = row;
    else {
      nodes.push(node);
      known.set(key, node);
    }
  }
  return nodes;
}

/** Finds each row's parent by key, else by label: the nearest above it, or else the first below. */
function linkByKeys(nodes: Node[], parentOf: (row: Row) => string, keyColumn: number | undefined): Node[] {
  const keyOf = ({ row }: Node): string => (row && keyColumn !== undefined ? plainKey(textAt(row, keyColumn)) : "");
  const byKey = new Map<string, Node>();
  const byLabel = new Map<string, Node>();
  const repeated = new Set<string>();
  for (const node of nodes) {
    const [key, label] = [keyOf(node), looseName(node.label)];
    if (key !== "" && !byKey.has(key)) byKey.set(key, node);
    if (byLabel.has(label)) repeated.add(label);
    else byLabel.set(label, node);
  }
  const keysAreLabels = nodes.slice(0, 100).every((node) => keyOf(node) === node.label || keyOf(node) === "");
  const added: Node[] = [];
  for (const node of nodes) {
    const name = node.row ? parentOf(node.row) : "";
    const loose = looseName(name);
    const keyed = keysAreLabels ? undefined : byKey.get(plainKey(name));
    const found = name === "" ? undefined : (keyed ?? byLabel.get(loose));
    if (found === node) remarkOn(node, "It names itself as its parent, so it stays at the top.");
    else if (found) {
      node.parent = found;
      if (!keyed && repeated.has(loose))
        remarkOn(node, `Several items are called ${quoted(name)}; the nearest is used.`);
    } else if (!found && !meansNoParent(name) && node.label !== "") {
      if (!keysAreLabels && looksLikeCode(name)) remarkOn(node, `No row is ${quoted(name)}, so it stays at the top.`);
      else {
        node.parent = { label: name, place: node.place, namedBy: node };
        byLabel.set(loose, node.parent);
        added.push(node.parent);
      }
    }
    if (repeated.size > 0) byLabel.set(looseName(node.label), node);
  }
  return added;
}

function breakLoops(nodes: Node[]): void {
  const walkOf = new Map<Node, Node>();
  for (const start of nodes) {
    for (let node = start; node.parent && !walkOf.has(node); node = node.parent ?? node) {
      walkOf.set(node, start);
      if (walkOf.get(node.parent) !== start) continue;
      remarkOn(node, `${quoted(node.parent.label)} is itself under this item, so this one stays at the top.`);
      node.parent = undefined;
    }
  }
}

/** Links the rows that follow their parent: by the format's own nesting, a level number, or the start of a code. */
function linkByOrder(nodes: Node[], { columns, body }: Layout): void {
  const [depth, outline] = ["depth", "outline"].map((role) => columns.find((column) => column.role === role));
  const isNested = body.some(({ under }) => under !== undefined);
  if (!depth && !outline && !isNested) return;
  const byNumber = new Map<number, Node>();
  const follow = followIndents<Node>();
  const open: { code: string; node: Node }[] = [];
  const stemOf = withoutPadding(outline ? columnCells(body, outline.index).map(String) : []);
  for (const node of nodes) {
    const { row } = node;
    if (!row) continue;
    let parent = byNumber.get(row.under ?? 0);
    if (depth) parent = follow(node, depthIn(textAt(row, depth.index)) || 0);
    else if (outline) {
      const code = stemOf(textAt(row, outline.index));
      while (open.length > 0 && !extendsCode(code, open.at(-1)?.code ?? "")) open.pop();
      parent = open.at(-1)?.node;
      if (code !== "") open.push({ code, node });
    } else byNumber.set(row.number, node);
    node.parent ??= parent;
  }
}

/** Each node, followed by the children that its row lists in one cell. */
function withListedChildren(nodes: Node[], { columns }: Layout): Node[] {
  const list = columns.find(({ role }) => role === "childList");
  if (!list) return nodes;
  let rows = nodes.length;
  return nodes.flatMap((parent) => {
    const labels = parent.row ? linesAt(parent.row, list.index).flatMap(splitList) : [];
    rows += labels.length;
    limitRows(rows);
    return [parent, ...labels.map((label) => ({ label, place: parent.place, parent }))];
  });
}

/** Every row, group and missing parent, in the order of the file. */
export function buildTree(layout: Layout): Node[] {
  const parents = layout.columns.find(({ role }) => role === "parent");
  const parentOf = (row: Row): string => (parents ? textAt(row, parents.index) : "");
  const nodes = withListedChildren(placeRows(layout, parentOf), layout);
  linkByOrder(nodes, layout);
  if (!parents) return nodes;
  const added = linkByKeys(nodes, parentOf, layout.parentKey);
  breakLoops(nodes);
  // Where every row names a parent that is no row, the column holds groups, and adding them is no surprise.
  if (nodes.every(({ parent }) => parent?.namedBy)) for (const group of added) group.namedBy = undefined;
  return added.length > 0 ? [...added, ...nodes].sort((a, b) => a.place - b.place) : nodes;
}
