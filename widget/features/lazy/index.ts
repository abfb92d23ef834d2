import type { Feature, Picker } from "../../core/feature.ts";
import { whenParsed } from "../../core/load/when-parsed.ts";

/** Milliseconds for which a parent looks busy if its children never come. */
const PATIENCE = 15_000;

/** Asks the page for the children of a `lazy` parent that is opened. */
export function lazy(picker: Picker): Feature {
  const { choices } = picker;
  /** The open parents that were asked for, each with its timer while the wait lasts. */
  let asked = new Map<string, ReturnType<typeof setTimeout> | undefined>();

  return {
    show() {
      const before = asked;
      asked = new Map();
      for (const choice of choices.present) {
        const { id, item, children } = choice;
        choice.busy = false;
        if (!item.lazy || children[0] || !(choices.isOpen(choice) || choices.wanted.includes(id))) continue;
        const giveUp = (): void => {
          if (asked.get(id) !== timer) return;
          asked.set(id, undefined);
          choices.wanted = [];
          picker.commit();
        };
        const timer = before.has(id) ? before.get(id) : setTimeout(giveUp, PATIENCE);
        // Later, so that a page's listeners are in place, and may add items at once.
        if (!before.has(id)) whenParsed(() => picker.emit("bubble-open", { id, item }));
        asked.set(id, timer);
        choice.busy = Boolean(timer);
      }
    },
  };
}
