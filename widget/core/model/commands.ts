import type { Choice, Choices } from "./choices.ts";
import { counterText, fillIn } from "./messages.ts";

/** Returns false if a handler cancelled the event. */
export type Emit = (type: string, detail?: unknown, cancelable?: boolean) => boolean;

export interface CommandListener {
  /** The state is new. `chose` says that the choice itself has changed. */
  onCommand(chose: boolean): void;
  /** News for a screen reader. */
  onNews(text: string): void;
  /** The limit has kept this item from being chosen. */
  onRefusal(id: string, text: string): void;
  emit: Emit;
}

/** How a feature takes part in a tap. */
export interface CommandHooks {
  /** Comes before the change. It may return a function that gives the news once that is made. */
  tap?(choice: Choice): (() => unknown[]) | undefined;
  /** Raises a selected item to the next level, where the tap would clear it. Returns the news if it did. */
  raise?(choice: Choice): string | undefined;
}

/** An event, the choices that it is fired for, and their level now. */
export type Report = [type: string, choices: Choice[], level?: number];

/** What a person can do, by a tap, a key, a chip or a plain checkbox. */
export class Commands {
  readonly #choices: Choices;
  readonly #listener: CommandListener;
  readonly #hooks: readonly CommandHooks[];

  constructor(choices: Choices, listener: CommandListener, hooks: readonly CommandHooks[] = []) {
    this.#choices = choices;
    this.#listener = listener;
    this.#hooks = hooks;
  }

  /** Selects an item, or takes it to the next level, and after the last one clears it. A checkbox has `oneLevel`. */
  toggle(id: string, oneLevel = false): void {
    const choices = this.#choices;
    const choice = this.changeable(id);
    if (!choice || choice.item.href) return;
    const { opensOnly } = choice;
    const later = this.#hooks.map((hooks) => hooks.tap?.(choice));
    const [raised] = oneLevel ? [] : this.#hooks.flatMap((hooks) => hooks.raise?.(choice) ?? []);
    const replaced = opensOnly || raised || choices.deselect(id) ? [] : choices.select(id);
    if (!replaced) {
      this.refuse(choice);
      return;
    }
    const level = choices.levelOf(id);
    const news = [raised, this.lost(replaced), ...later.flatMap((tell) => tell?.())];
    if (opensOnly) this.finish(false, news);
    else {
      const own: Report = [level ? "bubble-select" : "bubble-deselect", [choice], level];
      this.finish(true, [...news, !raised && counterText(choices)], ["bubble-deselect", replaced, 0], own);
    }
  }

  /** Clears these choices, whatever their level. */
  unchoose(ids: string[]): void {
    const choices = this.#choices;
    const cleared = ids.flatMap((id) => this.changeable(id) ?? []).filter(({ id }) => choices.deselect(id));
    if (cleared[0]) this.finish(true, [this.lost(cleared), counterText(choices)], ["bubble-deselect", cleared, 0]);
  }

  /** Ends a command. The state is whole before any event fires, so handlers may call the API. */
  finish(chose: boolean, news: unknown[], ...reports: Report[]): void {
    const listener = this.#listener;
    const text = news.filter(Boolean).join(" ");
    listener.onCommand(chose);
    if (text) listener.onNews(text);
    for (const [type, choices, level] of reports) {
      const told = level !== undefined && this.#choices.settings.selection.levels > 1 && { level };
      for (const { id, item } of choices) listener.emit(type, { id, item, ...told });
    }
    if (chose) for (const type of ["input", "change"]) listener.emit(type);
  }

  /** An item may be disabled or gone by the time a press ends. */
  changeable(id: string): Choice | undefined {
    const { disabled, locked } = this.#choices;
    const choice = this.#choices.get(id);
    return disabled || choice?.item.disabled || (locked && !choice?.opensOnly) ? undefined : choice;
  }

  refuse({ id, item }: Choice): void {
    const { selection, messages } = this.#choices.settings;
    const max = selection.max ?? 0;
    this.#listener.onRefusal(id, fillIn(messages.limit, { max }));
    this.#listener.emit("bubble-limit", { id, item, max });
  }

  /** Names choices that have gone. */
  lost(choices: Choice[]): string {
    const { settings, selected } = this.#choices;
    const { replaced, nothingChosen } = settings.messages;
    if (choices.length > 1 && selected.size === 0) return nothingChosen;
    return choices.map(({ item: { label } }) => fillIn(replaced, { label })).join(" ");
  }
}
