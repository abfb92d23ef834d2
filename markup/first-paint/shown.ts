// Which items the first paint holds.
import { idOf, toItem } from "../../schema/items.ts";
import type { Config, Entry, Fill, Item } from "../../schema/types.ts";
import { isChoice } from "../route/visitor.ts";

/** Enough for a wide first screen, or for a box that grows. */
const MOST = 60;
const MOST_IF_GROWING = 150;
/** Shared among the parents that only open. */
const MOST_INSIDE = 120;

export interface Shown {
  item: Item;
  /** Its own fill or an ancestor's. Without one, it takes the palette's fill of that turn. */
  fill: Fill | undefined;
  turn: number;
  /** For a parent that only opens: the choices that it shows then. */
  inside?: Shown[];
}

function descendantsOf(parent: Shown): Shown[] {
  return (parent.item.children ?? []).flatMap((entry) => {
    const child = shownOf(entry, parent.turn, parent.fill);
    return [child, ...descendantsOf(child)];
  });
}

function shownOf(entry: Entry, turn: number, inherited?: Fill): Shown {
  const item = toItem(entry);
  return { item, fill: item.gradient ?? item.color ?? inherited, turn };
}

/** The start of the list, as the live picker opens it, and every item that starts selected. */
export function firstScreenOf(config: Config): Shown[] {
  // A base that has not been read may set any colour, height, limit or button.
  if (config.extends) return [];
  const isPicture = config.interaction?.choose === false;
  const isChosen = (item: Item): boolean => !isPicture && item.selected === true && isChoice(config, item);
  const shown: Shown[] = [];
  const most = config.layout?.grow ? MOST_IF_GROWING : MOST;
  const visit = (entry: Entry, turn: number, isOpen: boolean, inherited?: Fill): void => {
    const own = shownOf(entry, turn, inherited);
    const { item } = own;
    if (isChosen(item) || (isOpen && shown.length < most)) shown.push(own);
    // A link cannot be opened, so its children show with it.
    for (const child of item.children ?? []) visit(child, turn, item.href ? isOpen : isChosen(item), own.fill);
  };
  for (const [turn, entry] of config.items.entries()) visit(entry, turn, true);

  const openers = shown.filter(({ item }) => !isPicture && !item.href && !isChoice(config, item));
  const ids = new Set(shown.map(({ item }) => idOf(item)));
  for (const opener of openers) {
    opener.inside = descendantsOf(opener)
      .filter(({ item }) => (item.href || isChoice(config, item)) && !ids.has(idOf(item)))
      .slice(0, Math.ceil(MOST_INSIDE / openers.length));
  }
  return shown;
}
