import type { Choice, ChoicesView } from "../../core/model/choices.ts";
import { cameFrom } from "./branch.ts";

/** Moves the related items of each open choice to it, and returns them by their source. None moves twice. */
function suggest(choices: ChoicesView, opened: string[]): Map<Choice, Choice[]> {
  const brought = new Map<Choice, Choice[]>();
  const placed = new Set<Choice>();
  for (const id of opened) {
    const source = choices.get(id);
    if (!source?.open) continue;
    placed.add(source);
    for (const relatedId of source.item.related ?? []) {
      const other = choices.get(relatedId);
      if (!other || placed.has(other) || other.parent === source || cameFrom(source, other)) continue;
      placed.add(other);
      other.from = source;
      brought.set(source, [...(brought.get(source) ?? []), other]);
    }
  }
  return brought;
}

/** Two bubbles with one label each name their parent, unless they stand beside it. */
function tellTwinsApart(shown: Choice[]): void {
  const counts = new Map<string, number>();
  for (const { item } of shown) counts.set(item.label, (counts.get(item.label) ?? 0) + 1);
  for (const choice of shown) {
    const { item, parent, face } = choice;
    if (!parent || (parent.open && parent === choice.from) || counts.get(item.label) === 1) choice.face = item;
    else if (face === item) choice.face = { ...item, caption: parent.item.label };
  }
}

/**
 * What shows, with each bubble right after the one that it came out of: the children and suggestions of open items; and
 * the top level with selected items wherever they are, or else a search's matches. `opened` is in the order of opening.
 */
export function listShown(choices: ChoicesView, isOpen: (choice: Choice) => boolean, opened: string[]): Choice[] {
  const { selected, query, present, top, all } = choices;
  for (const choice of present) {
    const { id, parent } = choice;
    choice.from = parent;
    choice.holds = choice.chosenInside = 0;
    choice.open = isOpen(choice) && Boolean(!parent || parent.open || query || selected.has(id));
    for (let line = choice.opensOnly ? undefined : parent; line; line = line.parent) {
      (line.holds as number)++;
      if (selected.has(id)) (line.chosenInside as number)++;
    }
  }
  const brought = suggest(choices, opened);
  const found = query ? new Set(choices.matches()) : undefined;
  const shown: Choice[] = [];
  const visit = (list: readonly Choice[], from?: Choice): void => {
    for (const choice of list) {
      const { id, parent, children } = choice;
      if (choice.from !== from || !choices.get(id)) continue;
      const shows = (found ? found.has(choice) : !parent || selected.has(id)) || Boolean(from?.open);
      choice.open = shows && isOpen(choice);
      if (shows) shown.push(choice);
      visit(brought.get(choice) ?? [], choice);
      visit(children, choice);
    }
  };
  visit(top);
  if (top.length < all.size) tellTwinsApart(shown);
  return shown;
}
