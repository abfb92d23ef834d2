import { MAX_PROBLEMS } from "../../../schema/limits.ts";
import { problem } from "../../../schema/problem.ts";
import type { Config, Source } from "../../../schema/types.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { isColor } from "../../core/look/page-colors.ts";
import { asTaps } from "../../core/model/as-taps.ts";
import { fetchList } from "./fetch-list.ts";
import { itemsFrom } from "./items.ts";
import { type Row, readRows } from "./rows.ts";

/** Milliseconds after a release within which its click comes. */
const CLICK_DELAY = 100;

/** Fetches the items from the config's `source`. Until they come, and if they never do, the config's own show. */
export function source(picker: Picker): Feature {
  const { host, choices } = picker;
  /** The source that was last asked, as JSON. */
  let asked: string | undefined;
  let rows: Row[] | undefined;
  /** Ids of the last value that the list on its way may bring. Undefined while none is. */
  let awaited: string[] | undefined;
  let loved: readonly string[] = [];
  let isPressed = false;

  const load = async (config: Config, from: Source, key = asked): Promise<void> => {
    const faults: string[] = [];
    let fetched: Row[] | undefined;
    try {
      const all = readRows(await fetchList(from.url, picker.source.base), from);
      itemsFrom(all, config, (text) => faults.push(text), { isColor });
      fetched = all;
    } catch (why) {
      faults.unshift(`was not used: ${why}${/spreadsheets/.test(from.url) ? ". Is the sheet published?" : ""}`);
    }
    while (isPressed || host.matches(":active")) await new Promise((resolve) => setTimeout(resolve, CLICK_DELAY));
    if (key !== asked) return;
    const late = loved.filter((id) => !choices.get(id));
    const before = host.value;
    const fixed = asTaps(choices, []);
    rows = fetched;
    if (rows) picker.reload();
    // An id that comes late pushes out none that the visitor has seen chosen. What is now disabled could not be undone.
    const isPushedOut = before.some((id) => choices.get(id) && !choices.selected.has(id));
    const kept = (isPushedOut ? before : host.value).filter(
      (id) => fixed.includes(id) || !choices.get(id)?.item.disabled,
    );
    if (!picker.value.isUntouched && `${kept}` !== `${host.value}`) host.value = kept;
    if (late[0]) host.loved = [...host.loved, ...late];
    awaited = undefined;
    picker.report(faults.slice(0, MAX_PROBLEMS).map((text) => problem("source", "source", text, false)));
  };

  host.addEventListener("pointerdown", () => (isPressed = true));
  for (const type of ["pointerup", "pointercancel", "pointerleave"]) {
    host.addEventListener(type, () => setTimeout(() => (isPressed = false), CLICK_DELAY));
  }

  return {
    transform(config) {
      const key = JSON.stringify(config.source);
      if (key !== asked) {
        asked = key;
        rows = undefined;
        awaited = config.source && [];
        if (config.source) load(config, config.source);
      }
      return rows ? { ...config, items: itemsFrom(rows, config, () => {}, { isColor }) } : config;
    },
    awaited: () => awaited ?? [],
    valueSet(ids) {
      awaited &&= ids.filter((id) => !choices.all.has(id));
    },
    upper: { has: () => false, set: (ids) => (loved = ids) },
  };
}
