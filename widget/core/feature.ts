import type { Config, Problem } from "../../schema/types.ts";
import type { BubblePickerElement, Counts } from "../api/types.ts";
import type { PageValue } from "./form/page-value.ts";
import type { ConfigSource } from "./load/config-source.ts";
import type { Choices } from "./model/choices.ts";
import type { Commands, Emit } from "./model/commands.ts";
import type { Surface } from "./view/surface.ts";
import type { View } from "./view/view.ts";

/** Who changed the choice: a visitor, or the page through the API. */
export type Cause = "person" | "script";

/** What a feature may use. */
export interface Picker {
  readonly host: BubblePickerElement;
  readonly choices: Choices;
  readonly commands: Commands;
  readonly value: PageValue;
  /** The page's own config, before any transform. */
  readonly source: ConfigSource;
  /** Undefined while plain checkboxes stand in. */
  readonly view: View | undefined;
  readonly surface: Surface;
  readonly emit: Emit;
  /** The element's `counts` property. */
  counts: Counts | null;
  /** Call when `transform` would now give another config. */
  reload(): void;
  /** Call when the feature's own state has changed, so that everything is shown again. */
  commit(): void;
  /** Tells the owner, in the console and by `bubble-error`. With `coversBubbles`, a fatal problem also fills the box. */
  report(problems: Problem[], heading?: string, coversBubbles?: boolean): void;
}

/** What a feature may do. Each feature hears in the order of the list in all.ts. */
export interface Feature {
  /** The picker has entered a page. The signal aborts when it leaves. */
  connect?(signal: AbortSignal): void;
  /** Gives the config to show. It returns the same object where it has nothing to change. */
  transform?(config: Config): Config;
  /** Shows the state, just before the bubbles do. A long run of API calls shares one of these. */
  show?(): void;
  /** Hears of each new state at once. `cause` is set where somebody changed the choice. */
  hear?(cause?: Cause): void;
  /** Whether the page has the items and the value elsewhere, so that the picker itself submits nothing. */
  standsIn?(): unknown;
  /** Whether the picker is not in use yet, and so must neither submit nor hold up a form. */
  waits?(): unknown;
  /** Whether the page's own markup shows in place of the bubbles, which can then start in several short tasks. */
  covers?(): unknown;
  /** Returns true to take over the choice that Back has brought. `task` applies it. */
  restore?(task: () => void): unknown;
}
