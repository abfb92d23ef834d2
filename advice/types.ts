import type { Config, Item } from "../schema/types.ts";

/** A mend that the editor can make itself: options and their new values (undefined resets one), or any other change. */
export type Fix = {
  /** The text of its button, and what is said once it is made. */
  label: string;
  done: string;
} & ({ changes: [path: string, value: unknown][] } | { change(config: Config): Config });

export interface Advice {
  kind: "broken" | "contrast" | "fit" | "heavy" | "config";
  /** The row that it is about; undefined for the picker as a whole. */
  rowKey?: number;
  /** The path of the option that it is about. It shows there too, and leads there. */
  option?: string;
  summary: string;
  mend: string;
  fix?: Fix;
}

/** One item of the flattened tree. */
export interface Row {
  key: number;
  id: string;
  item: Item;
  parent: Row | null;
  depth: number;
  /** Its place among its siblings. */
  index: number;
}

/** What is known of a picture or a font. A measure that could not be taken is zero or unset. */
export interface FileStatus {
  isBroken: boolean;
  bytes: number;
  width?: number;
  height?: number;
}
