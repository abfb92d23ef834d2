import type { Item } from "../../../schema/types.ts";

/** An item of the config, as the picker holds it. */
export interface Choice {
  id: string;
  item: Item;
  /** The item as it is drawn. */
  face: Item;
  /** Its place in the config, such as `items[2].children[0]`. */
  path: string;
  parent: Choice | undefined;
  children: Choice[];
  /** Its turn in the palette. */
  slot: number;
  /** It is a button, as an `<optgroup>` is a heading, and is never selected. */
  opensOnly?: boolean;
  /** A visitor's own words, which are no item of the config. */
  own?: boolean;
}
