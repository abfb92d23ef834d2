import type { Feature, Picker } from "../../core/feature.ts";
import { named } from "../../core/model/named.ts";
import { readStored, writeStored } from "./stored-choice.ts";

/** Browsers tell only other tabs of a change to storage, so the pickers of this page tell each other. */
const REMEMBERED = "bubble-remembered";

/** Keeps the choice in the browser's storage and in the page's address, where the config asks. */
export function memory({ host, choices, value }: Picker): Feature {
  /** The choice as it was last read or written. Undefined until the first choice is settled. */
  let seen: string | undefined;
  let hasDefault = false;
  const now = (): string => JSON.stringify([host.value, host.loved]);
  const hasLazy = (): boolean => choices.present.some(({ item }) => item.lazy);

  const writeAddress = (): void => {
    const { param } = choices.settings.selection;
    if (!param) return;
    const url = new URL(location.href);
    url.searchParams.delete(param);
    // An empty one says "nothing", where none at all would bring back the default.
    for (const id of host.value[0] || !hasDefault ? host.value : [""]) url.searchParams.append(param, id);
    try {
      history.replaceState(history.state, "", url);
    } catch {
      // A sandboxed frame has no address of its own, and Safari limits how often it may change.
    }
  };

  const recall = (): void => {
    const stored = readStored(choices.settings.selection.remember);
    if (!stored) return;
    seen = undefined;
    // An item that has left the config must not come back as the visitor's own words.
    const mayCome = !choices.settings.interaction.add && hasLazy();
    host.value = stored.value.filter((id) => mayCome || choices.get(id) || stored.own.includes(id));
    host.loved = stored.loved;
    seen = now();
    writeAddress();
  };

  const start = (): void => {
    if (seen !== undefined) return;
    const { param } = choices.settings.selection;
    seen = now();
    hasDefault = host.value.length > 0;
    if (host.for ? hasDefault : choices.first || !value.isUntouched) return;
    const given = param ? new URLSearchParams(location.search).getAll(param) : [];
    const names = given.flatMap((text) => (choices.get(text) ? text : text.split(",")));
    if (given.length === 0) recall();
    else host.value = names.map((name) => (choices.get(name) ?? named(choices, name))?.id ?? name.trim());
  };

  return {
    connect(signal) {
      const follow = (event: Event): void => {
        const { key, detail } = event as StorageEvent & CustomEvent;
        const { remember } = choices.settings.selection;
        if (seen && remember && (key ?? (detail?.[0] !== host && detail?.[1])) === remember) recall();
      };
      for (const type of ["storage", REMEMBERED]) addEventListener(type, follow, { signal });
    },
    hear() {
      const { remember, param } = choices.settings.selection;
      const { all } = choices;
      if (!(remember || param) || !host.isConnected || (all.size === 0 && !choices.settings.interaction.add)) return;
      // Later, as a field of the page, Back and attributes that follow all come first.
      if (seen === undefined) return queueMicrotask(start);
      if (seen === now()) return;
      const [before] = JSON.parse(seen) as [string[]];
      seen = now();
      writeAddress();
      if (!remember) return;
      const own = choices.chosen.flatMap(({ id, own }) => (own ? id : []));
      writeStored(remember, { value: host.value, loved: host.loved, own }, (id) => all.has(id) || before.includes(id));
      dispatchEvent(new CustomEvent(REMEMBERED, { detail: [host, remember] }));
    },
  };
}
