// What changes between two versions of a picker.
import { itemsById, type Placed, pairItems } from "../../lists/plan/pair-items.ts";
import { choicesOf } from "../../markup/route/visitor.ts";
import { DEFAULTS } from "../../schema/defaults.ts";
import { isSection } from "../../schema/extend.ts";
import { idOf } from "../../schema/items.ts";
import { isSameJson } from "../../schema/own-part.ts";
import { childPath } from "../../schema/problem.ts";
import type { Config } from "../../schema/types.ts";
import type { ReadFile } from "../config-file.ts";
import { assetsOf, localFileOf } from "../local-files.ts";

/** A picker in one state. `read` gives its files as they are in that state. */
export interface Version {
  config: Config;
  path: string;
  read: ReadFile;
}

/** A sentence in parts. Every second part is from a config, and is shown as code, so that it stays text. */
export type Line = string[];

export interface Changes {
  answers: Line[];
  visitors: Line[];
  goneIds: number;
}

/** The options that decide which answers there can be, where they go and under which name. */
const OF_ANSWERS =
  /^(source\b|action\.(url|method|name|fields|join)|selection\.(levels|remember|param)|interaction\.(add|choose))/;
const LONGEST_VALUE = 200;

const line = (words: TemplateStringsArray, ...values: string[]): Line =>
  words.flatMap((word, index) => [word, ...values.slice(index, index + 1)]);

function shown(value: unknown): string {
  const text = JSON.stringify(value ?? null).replace(/"data:([^,;"]{0,40})[^"]*"/g, '"data:$1…"');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** Each value that differs, by its path. To write out a default is no change. */
function differences(before: unknown, after: unknown, usual: unknown, path = ""): [string, Line][] {
  const sides = [before, after];
  if (sides.some(isSection) && sides.every((side) => side === undefined || isSection(side))) {
    const at = (section: unknown, key: string): unknown => (isSection(section) ? section[key] : undefined);
    return Object.keys({ ...(before as object), ...(after as object) }).flatMap((key) =>
      differences(at(before, key), at(after, key), at(usual, key), childPath(path, key)),
    );
  }
  const [was, is] = sides.map((side) => side ?? usual ?? null);
  if (isSameJson(was, is)) return [];
  if (was === null) return [[path, line`${path} is now ${shown(is)}.`]];
  if (is === null) return [[path, line`${path} was ${shown(was)}, and is now unset.`]];
  return [[path, line`${path} was ${shown(was)}, and is now ${shown(is)}.`]];
}

function optionChanges(before: Config, after: Config): [string, Line][] {
  const optionsOf = ({ $schema: _schema, version: _version, items: _items, ...options }: Config): object => options;
  const found = differences(optionsOf(before), optionsOf(after), DEFAULTS);
  // An empty section turns results on.
  if (!before.results !== !after.results) found.push(["results", [`Results are now ${after.results ? "on" : "off"}.`]]);
  return found;
}

function itemChanges(was: Placed, is: Placed, hasMoved: boolean): Line[] {
  const { label } = is.item;
  const restOf = ({ item: { id: _id, label: _label, children: _children, ...rest } }: Placed): object => rest;
  const move = is.parentId === null ? line`${label} is now at the top.` : line`${label} is now under ${is.parentId}.`;
  return [
    ...(was.item.label === label ? [] : [line`${was.item.label} now reads ${label}.`]),
    ...(hasMoved ? [move] : []),
    ...differences(restOf(was), restOf(is), DEFAULTS.item).map(([, [, ...rest]]) => ["", label, ": ", ...rest]),
  ];
}

/** The pictures and the font that keep their address and have other bytes. */
function replacedFiles(before: Version, after: Version): Line[] {
  const [old, current] = [before, after].map(({ config }) => new Set(assetsOf(config).map(({ url }) => url)));
  const bytesOf = ({ path, read }: Version, url: string): Buffer => {
    try {
      return read(localFileOf(url, path) ?? "");
    } catch {
      return Buffer.alloc(0);
    }
  };
  return [...(current ?? [])]
    .filter((url) => old?.has(url) && localFileOf(url, after.path) && !bytesOf(before, url).equals(bytesOf(after, url)))
    .map((url) => line`The file ${url} has changed.`);
}

export function changesBetween(before: Version, after: Version): Changes {
  const [old, current] = [itemsById(before.config.items), itemsById(after.config.items)];
  const pairs = pairItems(before.config.items, after.config.items);
  const [couldChoose, canChoose] = [before, after].map(({ config }) => new Set(choicesOf(config).map(idOf)));
  const changes: Changes = { answers: [], visitors: [], goneIds: 0 };
  const { answers, visitors } = changes;

  for (const [id, was] of old) {
    const heir = pairs.get(id);
    const is = heir === undefined ? undefined : current.get(heir);
    if (heir !== id) {
      changes.goneIds++;
      const fix = `"id": ${JSON.stringify(id)}`;
      answers.push(
        is && heir
          ? line`The id ${id} is gone, and ${heir} is submitted in its place. If it is the same item, give it ${fix}.`
          : line`The id ${id} is gone.`,
      );
    } else if (couldChoose?.has(id) !== canChoose?.has(id)) {
      answers.push(canChoose?.has(id) ? line`${id} can now be chosen.` : line`${id} can no longer be chosen.`);
    }
    const hasMoved = is?.parentId !== (was.parentId === null ? null : pairs.get(was.parentId));
    visitors.push(...(is ? itemChanges(was, is, hasMoved) : [line`${was.item.label} is removed.`]));
  }
  const heirs = [...old.keys()].flatMap((id) => pairs.get(id) ?? []);
  const staying = new Set(heirs);
  for (const [id, { item }] of current) {
    if (staying.has(id)) continue;
    if (canChoose?.has(id)) answers.push(line`The id ${id} is new.`);
    visitors.push(line`${item.label} is added.`);
  }
  const order = [...current.keys()].filter((id) => staying.has(id));
  if (!isSameJson(heirs, order)) visitors.push(["The items are in another order."]);
  for (const [path, said] of optionChanges(before.config, after.config)) {
    (OF_ANSWERS.test(path) ? answers : visitors).push(said);
  }
  visitors.push(...replacedFiles(before, after));
  return changes;
}
