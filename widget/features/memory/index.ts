import type { Feature, Picker } from "../../core/feature.ts";
import { lovedName } from "../../core/form/loved-name.ts";
import { asTaps } from "../../core/model/as-taps.ts";
import { addressState, readAddress, writeAddress } from "./address.ts";
import { readStored, writeStored } from "./stored-choice.ts";

/** Browsers tell only other tabs of a change to storage, so the pickers of this page tell each other. */
const REMEMBERED = "bubble-remembered";

/** Keeps the choice in the browser's storage and in the page's address, where the config asks. */
export function memory({ host, choices, value, source }: Picker): Feature {
  /** The choice as it was last read or written. Undefined until the first choice is settled. */
  let seen: string | undefined;
  /** The same for the address, and the page that it was the address of. */
  let seenInAddress = "";
  let path = "";
  /** Remembered ids that a live list may yet bring. */
  let missing: string[] = [];
  const now = (): string => JSON.stringify([host.value, host.loved]);
  const defaults = (): string[] => [
    ...(choices.first ?? choices.present.flatMap(({ id, item }) => (item.selected ? id : []))),
  ];

  const take = (ids: string[], loved: string[]): void =>
    void Object.assign(host, { value: asTaps(choices, ids), loved });

  const toAddress = (): void => {
    const { param } = choices.settings.selection;
    if (!param) return;
    // The browser tells of this change too, while it is being made.
    seenInAddress = "";
    // An empty one says "nothing", where none at all would bring back the default.
    writeAddress(param, host.value[0] || !defaults()[0] ? host.value : [""], host.loved);
    seenInAddress = addressState(param);
    path = location.pathname;
  };

  /** Returns whether the address has a choice. */
  const fromAddress = (): unknown => {
    const { param } = choices.settings.selection;
    if (!param) return;
    const ids = readAddress(choices, param);
    seenInAddress = addressState(param);
    path = location.pathname;
    if (ids.length > 0) take(ids, readAddress(choices, lovedName(param)));
    return ids.length;
  };

  /** Returns whether there was a choice. */
  const recall = (): unknown => {
    const stored = readStored(choices.settings.selection.remember);
    if (!stored) return;
    seen = undefined;
    // An item that has left the config must not come back as the visitor's own words.
    const mayCome = !choices.settings.interaction.add && choices.present.some(({ item }) => item.lazy);
    take(
      stored.value.filter((id) => mayCome || choices.get(id) || stored.own.includes(id)),
      stored.loved,
    );
    missing = source.config?.source ? stored.value.filter((id) => !choices.get(id)) : [];
    seen = now();
    toAddress();
    return true;
  };

  const start = (): void => {
    if (seen !== undefined) return;
    const { param } = choices.settings.selection;
    seen = now();
    seenInAddress = param ? addressState(param) : "";
    path = location.pathname;
    // The address has followed the choice, so it is never older than a copy of the page that Back has brought.
    const isCopy = param && value.restored && !host.for;
    if (!isCopy && (host.for ? host.value[0] : choices.first || !value.isUntouched)) return;
    if (!fromAddress() && !recall() && isCopy) take(defaults(), []);
    host.addEventListener("bubble-ready", () => value.isUntouched || host.reveal(host.value.at(-1) ?? ""), {
      once: true,
    });
  };

  /** A link, Back or a router has changed the address, and the page has stayed. */
  const followAddress = (event?: Event): void => {
    const { param } = choices.settings.selection;
    if (
      !param ||
      !seenInAddress ||
      path !== location.pathname ||
      seenInAddress === addressState(param) ||
      fromAddress()
    )
      return;
    // A script that tidies the address does not mean to clear the choice.
    if ((event as { navigationType?: string })?.navigationType === "replace") toAddress();
    else take(defaults(), []);
  };

  return {
    connect(signal) {
      const follow = (event: Event): void => {
        const { key, detail } = event as StorageEvent & CustomEvent;
        const { remember } = choices.settings.selection;
        if (seen && remember && (key ?? (detail?.[0] !== host && detail?.[1])) === remember) recall();
      };
      for (const type of ["storage", REMEMBERED]) addEventListener(type, follow, { signal });
      addEventListener("popstate", followAddress, { signal });
      (globalThis as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", followAddress, {
        signal,
      });
      queueMicrotask(followAddress);
    },
    awaited: () => missing.filter((id) => choices.get(id)),
    hear() {
      missing = missing.filter((id) => !choices.get(id));
      const { remember, param } = choices.settings.selection;
      const { all } = choices;
      if (!(remember || param) || !host.isConnected || (all.size === 0 && !choices.settings.interaction.add)) return;
      // Later, as a field of the page, Back and attributes that follow all come first.
      if (seen === undefined) return queueMicrotask(start);
      if (seen === now()) return;
      const [before] = JSON.parse(seen) as [string[]];
      seen = now();
      toAddress();
      if (!remember) return;
      const own = choices.chosen.flatMap(({ id, own }) => (own ? id : []));
      writeStored(remember, { value: host.value, loved: host.loved, own }, (id) => all.has(id) || before.includes(id));
      dispatchEvent(new CustomEvent(REMEMBERED, { detail: [host, remember] }));
    },
  };
}
