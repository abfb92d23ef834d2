import type { ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { CommandHooks } from "../../core/model/commands.ts";

/** Keeps which choices are loved: always a part of those selected, and none with one level. */
export function levels(choices: ChoicesView): ChoiceHooks & CommandHooks {
  let loved = new Set<string>();
  const set = (ids: Iterable<string>): void => {
    loved = new Set([...ids].filter((id) => choices.settings.selection.levels > 1 && choices.selected.has(id)));
  };
  return {
    upper: { has: (id) => loved.has(id), set },
    valueSet: () => set(loved),
    deselected: (id) => loved.delete(id),
    raise({ id, item }) {
      // Nobody loves "None of these".
      if (loved.has(id) || item.exclusive) return;
      set([...loved, id]);
      // From liked to loved, a checkbox has no change of its own to tell.
      return loved.has(id) ? `${choices.settings.messages.loved}.` : undefined;
    },
  };
}
