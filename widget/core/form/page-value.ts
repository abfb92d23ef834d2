import type { GivenIds } from "../../api/types.ts";
import type { Entry } from "../compat/mirror.ts";
import type { ConfigSource } from "../load/config-source.ts";
import { asTaps } from "../model/as-taps.ts";
import type { Choices } from "../model/choices.ts";
import { toIds } from "./ids.ts";

export type Level = "value" | "loved";
/** `isVisitors` marks a value that a visitor left behind, which the page has not asked for. */
type Asked = Partial<Record<Level, string[]>> & { isVisitors?: boolean };

/** What is kept for Back, and in a clone. */
type Saved = Partial<Record<string, string[]>>;

/** How a feature adds to the value. */
export interface ValueHooks {
  /** What a form submits besides the choices, which go under this name. */
  entries?(name: string): Entry[];
  /** What to keep besides the choice. It comes back in `restored`. */
  save?(): Saved | undefined;
}

/** The choice as the page sees it: what it asks for, what a reset goes back to, and what is kept for Back. */
export class PageValue {
  restored: Saved | undefined;
  readonly #hooks: readonly ValueHooks[];
  readonly #choices: Choices;
  readonly #source: ConfigSource;
  readonly #onChange: () => void;
  /** As in a native control, a new default shows only until the value is changed. */
  #dirty = false;
  #firstLoved: string[] = [];
  /** Asked for, and waiting for a config to be checked against. */
  #early: Asked = {};
  /** Asked for in this task. Frameworks set properties in any order, so it holds for a config that follows. */
  #recent: Asked = {};

  /** `onChange` follows once the choices hold what the page asked for. */
  constructor(choices: Choices, source: ConfigSource, hooks: readonly ValueHooks[], onChange: () => void) {
    this.#hooks = hooks;
    this.#onChange = onChange;
    this.#choices = choices;
    this.#source = source;
  }

  /** Whether the choice is still the default. */
  get isUntouched(): boolean {
    return !this.#dirty;
  }

  get value(): string[] {
    const { first, selected } = this.#choices;
    return [...(this.#early.value ?? (this.#source.config ? selected : (first ?? [])))];
  }

  get loved(): string[] {
    const asked = this.#early.loved ?? (this.#source.config ? undefined : this.#firstLoved);
    return this.value.filter((id) => (asked ? asked.includes(id) : this.#choices.levelOf(id) > 1));
  }

  /** What a form submits. */
  entriesUnder(name: string): Entry[] {
    return [
      ...this.value.map((id): Entry => [name, id]),
      ...this.#hooks.flatMap((hooks) => hooks.entries?.(name) ?? []),
    ];
  }

  /** What `restore` reads. Empty while the default holds. */
  get state(): string {
    const { value, loved } = this;
    const more = this.#hooks.map((hooks) => hooks.save?.()).filter(Boolean);
    return this.#dirty ? JSON.stringify(loved[0] || more[0] ? Object.assign({ value, loved }, ...more) : value) : "";
  }

  ask(level: Level, given: GivenIds, isVisitors = false): void {
    const source = this.#source;
    const ids = toIds(given, (text) => !source.config || this.#choices.get(text));
    const asked = { ...this.#recent, [level]: ids, ...(level === "value" && { isVisitors }) };
    this.#dirty = true;
    this.#recent = asked;
    this.#early[level] = ids;
    source.whenLoaded(() => {
      this.#early = {};
      this.#apply({ ...asked, [level]: typeof given === "string" ? toIds(given, (id) => this.#choices.get(id)) : ids });
      // What is loved follows at once.
      if (!isVisitors) this.#onChange();
    });
    setTimeout(() =>
      source.whenLoaded(() => {
        if (this.#recent === asked) this.#recent = {};
      }),
    );
  }

  restore(state: unknown): void {
    try {
      const saved = JSON.parse(state as string);
      this.restored = saved;
      this.ask("value", saved.value ?? saved, true);
      this.ask("loved", saved.loved);
    } catch {
      // Nothing was saved, or something else was.
    }
  }

  /** Runs a script's change to the choices, once there is a config. */
  change(task: () => void): void {
    this.#source.whenLoaded(() => {
      this.touch();
      task();
      this.#onChange();
    });
  }

  /** Call when the choice is changed in any other way. */
  touch(): void {
    this.#dirty = true;
    this.#recent = {};
  }

  setDefault(level: Level, ids: string[] | undefined): void {
    if (level === "value") this.#choices.first = ids;
    else this.#firstLoved = ids ?? [];
    if (!this.#dirty) this.reset();
  }

  reset(): void {
    this.#dirty = false;
    this.#recent = {};
    this.#early = {};
    this.#choices.reset();
    this.#choices.setUpper(this.#firstLoved);
  }

  /** Call when items have come. `fresh` says that a whole config has. */
  afterItems(fresh: boolean): void {
    if (!this.#dirty) this.#choices.setUpper(this.#firstLoved);
    if (fresh) this.#apply(this.#recent);
  }

  #apply({ value, loved, isVisitors }: Asked): void {
    if (value) this.#choices.setValue(isVisitors ? asTaps(this.#choices, value) : value);
    if (loved) this.#choices.setUpper(loved);
  }
}
