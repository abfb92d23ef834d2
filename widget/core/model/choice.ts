import type { Item } from "../../../schema/types.ts";

/** An item in its tree. */
export interface Choice {
  id: string;
  item: Item;
  /** Its place in the config, such as `items[2].children[0]`. */
  path: string;
  parent: Choice | undefined;
  children: Choice[];
  /** Its turn in the palette. */
  slot: number;
  /** A parent that only opens and folds, as an `<optgroup>` does. It is never selected. */
  opensOnly: boolean;
  /** A visitor's own words, which are no item of the config. */
  own?: boolean;
  /** Its label and keywords as a search compares them, once one has. */
  folded?: string;
  /** The page has yet to supply its children. */
  busy?: boolean;

  // The rest is as the last `shown()` left it.
  /** The item as it is drawn. */
  face: Item;
  /** The bubble that it came out of: its parent, or the item that suggested it. */
  from: Choice | undefined;
  /** Whether its children and suggestions show. */
  open: boolean;
  /** The choices and links below it, at any depth, and how many of those are selected. */
  holds: number;
  chosenInside: number;
}

/** Whether `choice` is `top`, or is reached from it by `link`s. */
export function isWithin(choice: Choice | undefined, top: Choice, link: "parent" | "from"): boolean {
  return Boolean(choice) && (choice === top || isWithin(choice?.[link], top, link));
}
