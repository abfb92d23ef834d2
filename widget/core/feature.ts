import type { Config, Entry, Problem } from "../../schema/types.ts";
import type { BubblePickerElement, Counts } from "../api/types.ts";
import type { PageValue, ValueHooks } from "./form/page-value.ts";
import type { InputHooks } from "./input/activate.ts";
import type { ConfigListener, ConfigSource } from "./load/config-source.ts";
import type { ChoiceHooks, ChoicesView } from "./model/choices.ts";
import type { CommandHooks, Commands, Emit } from "./model/commands.ts";
import type { Scene } from "./scene/scene.ts";
import type { View } from "./view/view.ts";

/** Who changed the choice: a visitor, or the page through the API. */
export type Cause = "person" | "script";

/**
 * Who holds the value that a form gets: the picker, the markup that shows before the bubbles do, a field that the picker
 * has taken over, or nobody while that field is missing or hidden.
 */
export type Holder = "picker" | "markup" | "field" | "nobody";

/** The bubbles, as a feature has them. Sprites come to it through its hooks. */
export interface Bubbles
  extends Readonly<Omit<View, "scene" | "choices" | "connect" | "show" | "followPage" | "refuse" | "bubbles">> {
  readonly scene: Readonly<Omit<Scene, "show" | "arrange" | "advance" | "restart" | "startFrom">>;
}

/** What stands in for bubbles in a browser that cannot run them. */
export interface Fallback {
  /** Holds the choices. */
  readonly box: HTMLElement;
  readonly footer: HTMLElement;
  /** Gets the focus. */
  readonly anchor: HTMLElement;
  show(): void;
  refuse(text: string): void;
  showError(heading?: string, message?: string): void;
}

/** What a feature may use. */
export interface Picker {
  readonly host: BubblePickerElement;
  readonly choices: ChoicesView;
  readonly commands: Commands;
  readonly value: Readonly<Pick<PageValue, "isUntouched" | "restored">>;
  /** The page's own config, before any transform. */
  readonly source: Readonly<Pick<ConfigSource, "config" | "base" | "begun" | "set">>;
  /** Whether the choices are that config's own items. */
  readonly isUntransformed: boolean;
  readonly holder: Holder;
  /** Undefined in a browser that cannot run bubbles. */
  readonly view: Bubbles | undefined;
  /** The box with the choices and the place under it, whether bubbles or plain checkboxes show. */
  readonly places: Pick<Fallback, "box" | "footer"> | undefined;
  readonly emit: Emit;
  /** The element's `counts` property. */
  counts: Counts | null;
  /** Set once this visitor's choice has been accepted for good, with the reply to it. */
  vote: { body?: unknown } | undefined;
  /** Call when `transform` would now give another config. */
  reload(): void;
  /** Call when the feature's own state has changed, so that everything is shown again. */
  commit(): void;
  /** Tells the owner, in the console and by `bubble-error`. With `coversBubbles`, a fatal problem also fills the box. */
  report(problems: Problem[], heading?: string, coversBubbles?: boolean): void;
}

/** What a feature may do. Each part of the core declares its own hooks, and features hear in the order of all.ts. */
export interface Feature extends ChoiceHooks, CommandHooks, ValueHooks, InputHooks {
  /** CSS for the shadow tree. */
  styles?: string;
  /** The picker has entered a page. The signal aborts when it leaves. */
  connect?(signal: AbortSignal): void;
  /** Gives the config to show. It returns the same object where it has nothing to change. */
  transform?(config: Config): Config;
  /** Shows the state, just before the bubbles do. A long run of API calls shares one of these. */
  show?(): void;
  /** Hears of each new state at once. `cause` is set where somebody changed the choice. */
  hear?(cause?: Cause): void;
  /** Says so while the picker does not hold its own value. */
  holder?(): Holder | undefined;
  /** Returns true to take over the choice that Back has brought. `task` applies it. */
  restore?(task: () => void): unknown;
  /** These take the place of the view when that has failed, and of the core's own source. */
  fallBack?(): Fallback;
  makeSource?(listener: ConfigListener): ConfigSource;
  /** The element's methods of these names. */
  addItem?(item: Entry, parentId: string | undefined): void;
  removeItem?(id: string): void;
}
