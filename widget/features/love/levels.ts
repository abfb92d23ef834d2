import type { ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { CommandHooks } from "../../core/model/commands.ts";

/** Keeps which choices are loved: always a part of those selected, and none with one level. */
export function levels(choices: ChoicesView): ChoiceHooks & CommandHooks {
  let loved = new Set<string>();
  const set = (ids: Iterable<string>): void => {
    // Nobody loves "None of these".
    const mayLove = (id: string): boolean => choices.selected.has(id) && !choices.get(id)?.item.exclusive;
    loved = new Set(choices.settings.selection.levels > 1 ? [...ids].filter(mayLove) : []);
  };
  return {
    upper: { has: (id) => loved.has(id), set },
    valueSet: () => set(loved),
    deselected: (id) => loved.delete(id),
    raise({ id }) {
      if (loved.has(id)) return;
      set([...loved, id]);
      // From liked to loved, a checkbox has no change of its own to tell.
      return loved.has(id) ? `${choices.settings.messages.loved}.` : undefined;
    },
  };
}
