import { whenParsed } from "../../core/dom/when-parsed.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { toIds } from "../../core/form/ids.ts";
import type { Choice } from "../../core/model/choice.ts";

/** Milliseconds for which a parent looks busy if its children never come. */
const PATIENCE = 15_000;

/** Asks the page for the children of a `lazy` parent that is opened, or that held a choice before Back. */
export function lazy(picker: Picker, isOpen: (choice: Choice) => boolean): Feature {
  const { choices, value } = picker;
  /** The open parents that were asked for, each with its timer while the wait lasts. */
  let asked = new Map<string, ReturnType<typeof setTimeout> | undefined>();
  let givenUp: unknown;

  return {
    save() {
      const ids = new Set<string>();
      for (const { parent } of choices.chosen) {
        for (let line = parent; line; line = line.parent) if (line.item.lazy) ids.add(line.id);
      }
      return ids.size > 0 ? { lazy: [...ids] } : undefined;
    },
    show() {
      const before = asked;
      const wanted = value.restored === givenUp ? [] : toIds(value.restored?.lazy);
      asked = new Map();
      for (const choice of choices.present) {
        const { id, item, children } = choice;
        choice.busy = false;
        if (!item.lazy || children[0] || !(isOpen(choice) || wanted.includes(id))) continue;
        const giveUp = (): void => {
          if (asked.get(id) !== timer) return;
          asked.set(id, undefined);
          givenUp = value.restored;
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
