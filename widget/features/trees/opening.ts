import type { Choice, ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { CommandHooks } from "../../core/model/commands.ts";
import { fillIn } from "../../core/model/messages.ts";
import { isParent } from "./branch.ts";
import { listShown } from "./shown.ts";

export interface Opening extends ChoiceHooks, CommandHooks {
  /** Whether its children show wherever it does. */
  isOpen(choice: Choice): boolean;
}

/** Keeps which parents are open, and so which items show. */
export function opening(choices: ChoicesView): Opening {
  /** Those that only open. Any other is open while it is selected. */
  const groups = new Set<string>();
  /** A search folds every parent, until it is opened again. */
  const inSearch = new Set<string>();
  let lastQuery = "";
  /** Ids of the last value that are no item yet. A lazy parent may bring them. */
  let awaited: string[] = [];

  const opened = (): Set<string> => {
    if (choices.query !== lastQuery) inSearch.clear();
    lastQuery = choices.query;
    return lastQuery ? inSearch : groups;
  };
  const setOpen = (id: string, open: boolean): void => void opened()[open ? "add" : "delete"](id);
  const isOpen = ({ id, item, opensOnly }: Choice): boolean =>
    opensOnly || choices.query
      ? opened().has(id) && Boolean(opensOnly || item.href || choices.selected.has(id))
      : Boolean(item.href) || choices.selected.has(id);

  return {
    isOpen,
    setOpen,
    added(choice) {
      const { item } = choice;
      choice.opensOnly = isParent(item) && !(item.selectable ?? choices.settings.selection.parents !== "open");
    },
    listShown: () => listShown(choices, isOpen, [...opened(), ...choices.selected]),
    selected: (id) => choices.query && setOpen(id, true),
    resetView: () => groups.clear(),
    awaited: () => awaited,
    valueSet(ids) {
      awaited = choices.present.some(({ item }) => item.lazy) ? ids.filter((id) => !choices.all.has(id)) : [];
    },
    tap(choice) {
      const { id, item, children } = choice;
      const { label } = item;
      const { collapsed, expanded, suggested } = choices.settings.messages;
      const brought = (): Choice[] =>
        children[0] || item.related ? choices.shown().filter(({ from }) => from === choice) : [];
      const childrenIn = (list: Choice[]): number => list.filter(({ parent }) => parent === choice).length;
      const before = brought();
      if (choice.opensOnly) setOpen(id, !isOpen(choice));
      return () => {
        const after = brought();
        const change = childrenIn(after) - childrenIn(before);
        const others = after.length - before.length - change;
        return [
          change && fillIn(change < 0 ? collapsed : expanded, { label, count: Math.abs(change) }),
          others > 0 && fillIn(suggested, { label, count: others }),
        ];
      };
    },
  };
}
