import type {
  Action,
  Config,
  Filter,
  Gradient,
  Interaction,
  Item,
  Layout,
  Messages,
  Physics,
  Results,
  Selection,
  Source,
  Theme,
} from "./generated/types.ts";

export type * from "./generated/types.ts";

/** A config as it may be written. The reader gives one that leaves out its items an empty list. */
export type GivenConfig = Config | (Partial<Config> & ({ extends: string } | { source: Source }));

/** Something wrong with a config. */
export interface Problem {
  /** The kind of fault, for programs. Unlike the wording of `message`, it does not change. */
  code: string;
  /** Names the place, the value and the mend. */
  message: string;
  /** Such as `items[3].size`; empty for the config as a whole. */
  path: string;
  /** Whether the config cannot be shown. */
  fatal: boolean;
  /** Where in the text, counted from 1. Known for syntax errors and repeated keys. */
  line?: number;
  column?: number;
}

export interface Checked {
  /** Null when a problem is fatal. */
  config: Config | null;
  /** Fatal ones first. */
  problems: Problem[];
}

export interface CheckOptions {
  /** Says whether a text is a CSS colour. Without it, every text passes. */
  isColor?(text: string): boolean;
  /** Says whether a text that failed `isColor` may be a colour in a newer browser. That is only a warning. */
  isNewerColor?(text: string): boolean;
}

/** A config's options apart from its items, with every gap filled. */
export interface Settings {
  label: string;
  analytics: boolean;
  theme: Required<Omit<Theme, "dark">>;
  layout: Required<Layout>;
  physics: Required<Physics>;
  narrow: { below: number };
  selection: Required<Selection>;
  interaction: Required<Interaction>;
  action: Required<Action>;
  filter: Required<Filter>;
  results: Required<Results>;
  messages: Required<Messages>;
}

type ItemKeyWithDefault =
  "size" | "density" | "imageFocus" | "selected" | "disabled" | "exclusive" | "selectable" | "lazy";

export interface Defaults extends Settings {
  item: Required<Pick<Item, ItemKeyWithDefault | (keyof Item & keyof Theme)>>;
  gradient: Required<Pick<Gradient, "type" | "angle">>;
}
