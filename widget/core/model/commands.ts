import type { Choice, Choices } from "./choices.ts";
import { counterText, fillIn, matchesText } from "./messages.ts";
import { fold } from "./search.ts";

/** Milliseconds without a key after which the number of matches is spoken. */
const TYPING_PAUSE = 500;

/** Returns false if a handler cancelled the event. */
export type Emit = (type: string, detail?: unknown, cancelable?: boolean) => boolean;

export interface CommandListener {
  /** The state is new. `chose` says that the choice itself has changed. */
  onCommand(chose: boolean): void;
  /** News for a screen reader. */
  onNews(text: string, delay?: number): void;
  /** The limit has kept this item from being chosen. */
  onRefusal(id: string, text: string): void;
  emit: Emit;
}

/**
 * What a person can do, by a tap, a key, a chip or a plain checkbox. The state is whole before any event fires, so
 * handlers may call the API.
 */
export class Commands {
  readonly #choices: Choices;
  readonly #listener: CommandListener;

  constructor(choices: Choices, listener: CommandListener) {
    this.#choices = choices;
    this.#listener = listener;
  }

  /** Goes to the next level, or opens or folds a parent that only opens. A plain checkbox `skipsLove`. */
  toggle(id: string, skipsLove = false): void {
    const choices = this.#choices;
    const choice = this.#changeable(id);
    if (!choice || choice.item.href) return;
    const { item, opensOnly } = choice;
    const { label } = item;
    const { messages } = choices.settings;
    const brought = (): Choice[] =>
      choice.children[0] || item.related ? choices.shown().filter(({ from }) => from === choice) : [];
    const childrenIn = (list: Choice[]): number => list.filter(({ parent }) => parent === choice).length;
    const before = brought();
    const replaced = opensOnly || (skipsLove && choices.deselect(id)) ? [] : choices.cycle(id);
    if (!replaced) {
      this.#refuse(choice);
      return;
    }
    if (opensOnly) choices.setOpen(id, !choices.isOpen(choice));
    const level = choices.levelOf(id);
    const after = brought();
    const change = childrenIn(after) - childrenIn(before);
    const suggested = after.length - before.length - change;
    this.#listener.onCommand(!opensOnly);
    this.#say(
      // From liked to loved, a checkbox has no change of its own to tell.
      level > 1 && `${messages.loved}.`,
      this.#lost(replaced),
      change && fillIn(change < 0 ? messages.collapsed : messages.expanded, { label, count: Math.abs(change) }),
      suggested > 0 && fillIn(messages.suggested, { label, count: suggested }),
      !opensOnly && level < 2 && counterText(choices),
    );
    if (opensOnly) return;
    this.#report("bubble-deselect", replaced, 0);
    this.#report(level ? "bubble-select" : "bubble-deselect", [choice], level);
    this.#reportChange();
  }

  /** Clears these choices, whatever their level. */
  unchoose(ids: string[]): void {
    const choices = this.#choices;
    const cleared = ids.flatMap((id) => this.#changeable(id) ?? []).filter(({ id }) => choices.deselect(id));
    if (!cleared[0]) return;
    this.#listener.onCommand(true);
    this.#say(this.#lost(cleared), counterText(choices));
    this.#report("bubble-deselect", cleared, 0);
    this.#reportChange();
  }

  /** Chooses the item that the text names, or else the text itself, and ends the search. Returns what was chosen. */
  add(text: string): Choice | undefined {
    const choices = this.#choices;
    const label = text.replace(/\s+/g, " ").trim();
    if (choices.disabled || choices.locked) return;
    choices.restore(label);
    const known = choices.named(label);
    const choice = known ?? choices.addOwn(label);
    if (!choice || choice.item.disabled || choice.item.href) return;
    const { id, opensOnly } = choice;
    if (opensOnly) {
      if (!choices.isOpen(choice)) this.toggle(id);
      return;
    }
    const isNews = !choices.selected.has(id);
    const replaced = choices.select(id);
    if (!replaced) {
      choices.tree.dropOwn((other) => other !== id);
      this.#refuse(choice);
      return;
    }
    choices.query = "";
    this.#listener.onCommand(isNews);
    this.#say(
      fillIn(choices.settings.messages.added, { label: choice.item.label }),
      this.#lost(replaced),
      counterText(choices),
    );
    if (!isNews) return choice;
    if (!known) this.#report("bubble-add", [choice]);
    this.#report("bubble-deselect", replaced, 0);
    this.#report("bubble-select", [choice], 1);
    this.#reportChange();
    return choice;
  }

  /** Tells of a choice that was made before the picker ran, and of any part of it that the limit has refused. */
  confirm(ids: string[]): void {
    const choices = this.#choices;
    const refused = ids.map((id) => choices.get(id)).find((choice) => choice && !choices.selected.has(choice.id));
    if (refused && choices.selected.size === choices.settings.selection.max) this.#refuse(refused);
    this.#reportChange();
  }

  /** Half-composed text often matches nothing, and then the matches so far stay. */
  search(text: string, composing = false): void {
    const choices = this.#choices;
    const query = fold(text);
    if (query === choices.query || (composing && choices.matches(query).length === 0)) return;
    choices.query = query;
    this.#listener.onCommand(false);
    this.#listener.onNews(matchesText(choices, choices.matches().length), TYPING_PAUSE);
  }

  remove(id: string): void {
    const choices = this.#choices;
    const choice = this.#changeable(id);
    if (!choice || !choices.settings.interaction.removable) return;
    const deselected = choices.remove(id);
    const chose = deselected.length > 0;
    this.#listener.onCommand(chose);
    this.#say(fillIn(choices.settings.messages.removed, { label: choice.item.label }), chose && counterText(choices));
    this.#report("bubble-deselect", deselected, 0);
    this.#report("bubble-remove", [choice]);
    if (chose) this.#reportChange();
  }

  /** An item may be disabled or gone by the time a press ends. */
  #changeable(id: string): Choice | undefined {
    const { disabled, locked } = this.#choices;
    const choice = this.#choices.get(id);
    return disabled || choice?.item.disabled || (locked && !choice?.opensOnly) ? undefined : choice;
  }

  #refuse({ id, item }: Choice): void {
    const { selection, messages } = this.#choices.settings;
    const max = selection.max ?? 0;
    this.#listener.onRefusal(id, fillIn(messages.limit, { max }));
    this.#listener.emit("bubble-limit", { id, item, max });
  }

  /** Names choices that have gone. */
  #lost(choices: Choice[]): string {
    const { settings, selected } = this.#choices;
    const { replaced, nothingChosen } = settings.messages;
    if (choices.length > 1 && selected.size === 0) return nothingChosen;
    return choices.map(({ item: { label } }) => fillIn(replaced, { label })).join(" ");
  }

  #say(...news: unknown[]): void {
    const text = news.filter(Boolean).join(" ");
    if (text) this.#listener.onNews(text);
  }

  #report(type: string, choices: Choice[], level?: number): void {
    const told = level !== undefined && this.#choices.settings.selection.levels > 1 && { level };
    for (const { id, item } of choices) this.#listener.emit(type, { id, item, ...told });
  }

  #reportChange(): void {
    this.#listener.emit("input");
    this.#listener.emit("change");
  }
}
