// The config as it is published: its uploads cut down to what shows. The picker in the editor keeps them whole.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Config, Item } from "../../schema/types.ts";
import { config as whole } from "../document/document.ts";
import { cutPicture } from "./cut-picture.ts";
import { type Cut, cutsOf } from "./picture-cuts.ts";
import { settings } from "./settings.ts";

export interface LightConfig {
  /** The whole one, until `isReady`. */
  config: Config;
  isReady: boolean;
  /** How many pictures can be cut, and their characters as uploaded and as published. */
  count: number;
  before: number;
  after: number;
}

/** By upload, and then by how it is cut. Null while that is being done. */
const done = new Map<string, Map<string, string | null>>();
const batchesDone = signal(0);
let queue: Promise<unknown> = Promise.resolve();

const keyOf = ({ size, focus }: Cut, isSharp: boolean): string => `${size} ${focus} ${isSharp}`;

/** Starts on those that nobody has asked for yet, one at a time. */
function order(cuts: Cut[], isSharp: boolean): void {
  const urls = new Set(cuts.map(({ url }) => url));
  for (const url of done.keys()) if (!urls.has(url)) done.delete(url);
  const before = queue;
  for (const cut of cuts) {
    const [key, results] = [keyOf(cut, isSharp), done.get(cut.url) ?? new Map()];
    if (results.has(key)) continue;
    done.set(cut.url, results.set(key, null));
    queue = queue.then(async () => results.set(key, await cutPicture(cut, isSharp).catch(() => cut.url)));
  }
  if (queue !== before) queue = queue.then(() => batchesDone.value++);
}

function withCuts(config: Config, results: Map<Cut, string>): Config {
  const changed = new Map<Item, Item>();
  for (const [{ item, use, url, focus }, result] of results) {
    if (result === url) continue;
    const next = { ...(changed.get(item) ?? item), [use]: result };
    if (focus) delete next.imageFocus;
    changed.set(item, next);
  }
  const change = (entries: Config["items"]): Config["items"] =>
    entries.map((entry) => {
      if (typeof entry === "string") return entry;
      const item = changed.get(entry) ?? entry;
      return item.children ? { ...item, children: change(item.children) } : item;
    });
  return changed.size > 0 ? { ...config, items: change(config.items) } : config;
}

function lighten(config: Config, isSharp: boolean): LightConfig {
  const cuts = cutsOf(config);
  order(cuts, isSharp);
  const results = new Map(cuts.map((cut) => [cut, done.get(cut.url)?.get(keyOf(cut, isSharp)) ?? ""]));
  const isReady = [...results.values()].every(Boolean);
  const lengthOf = (urls: string[]): number => urls.reduce((sum, url) => sum + url.length, 0);
  return {
    config: isReady ? withCuts(config, results) : config,
    isReady,
    count: cuts.length,
    before: lengthOf(cuts.map(({ url }) => url)),
    after: lengthOf([...results.values()]),
  };
}

const isSharp = computed(() => settings.value.isSharp);

export const light: ReadonlySignal<LightConfig> = computed(() => {
  batchesDone.value;
  return lighten(whole.value, isSharp.value);
});
