import { DEFAULTS, resolveSettings } from "../../../schema/defaults.ts";
import { idOf, toItem } from "../../../schema/items.ts";
import type { Config, Entry, Settings } from "../../../schema/types.ts";
import type { Choice } from "./choice.ts";

export type { Choice };

/** How a feature changes which items there are, which show and which are selected. */
export interface ChoiceHooks {
  /** An item has come, from the config or later. */
  added?(choice: Choice): void;
  /** All the items of a config have come. */
  loaded?(): void;
  /** Whether it counts as gone, though the config has it. */
  hides?(choice: Choice): unknown;
  /** Ends that for one id. Returns whether it was hidden. */
  bringBack?(id: string): unknown;
  /** Opens or folds a choice that only opens. */
  setOpen?(id: string, open: boolean): void;
  /** Makes a choice of an id that is no item. */
  adopt?(id: string): Choice | undefined;
  /** Ids that are selected as soon as they become items. */
  awaited?(): string[];
  /** The items that match the query. */
  matches?(query: string): Choice[];
  /** The bubbles that show, in order. */
  listShown?(): Choice[];
  /** Whether a person may only look. */
  locks?(): unknown;
  /** The whole value has been set from these ids, of which not all may have been taken. */
  valueSet?(ids: readonly string[]): void;
  selected?(id: string): void;
  deselected?(id: string): void;
  /** The selected ids that are on the second level. */
  upper?: { has(id: string): boolean; set(ids: readonly string[]): void };
  /** Undoes what a person did to the list, apart from choosing. */
  resetView?(): void;
}

/** Whether choosing the first clears the second. What a person cannot change stays. */
const clears = (choice: Choice, other: Choice): boolean =>
  other !== choice && !other.item.disabled && Boolean(choice.item.exclusive || other.item.exclusive);

/** The items of a config, and which of them are selected. */
export class Choices {
  settings: Settings = DEFAULTS;
  /** By id. Parents come before their children. */
  all = new Map<string, Choice>();
  top: Choice[] = [];
  /** In the order chosen. */
  readonly selected = new Set<string>();
  /** The page's own first value. It takes the place of the config's `selected`, at first and after a reset. */
  first: readonly string[] | undefined;
  /** What the page says of the whole picker. */
  question = "";
  required = false;
  disabled = false;
  /** What the list is narrowed to. Empty while everything shows. */
  query = "";
  readonly #hooks: readonly ChoiceHooks[];
  #slots = new Map<string, number>();
  #nextSlot = 0;

  constructor(hooks: readonly ChoiceHooks[] = []) {
    this.#hooks = hooks;
  }

  /** The selected choices. */
  get chosen(): Choice[] {
    return Array.from(this.selected, (id) => this.all.get(id) as Choice);
  }

  /** All but those that a feature hides. */
  get present(): Choice[] {
    return [...this.all.values()].filter(({ id }) => this.get(id));
  }

  /** A person may look, but not change the choice. */
  get locked(): boolean {
    return this.#hooks.some((hooks) => hooks.locks?.());
  }

  /** The fewest choices that a form accepts. "None of these" is a whole answer. */
  get min(): number {
    const min = Math.max(this.settings.selection.min, +this.required);
    return min > 1 && this.chosen.some(({ item }) => item.exclusive) ? 1 : min;
  }

  /** With `keepFills`, items keep their turn in the palette, so that a removal recolours no other bubble. */
  load(config: Config, keepFills = false): void {
    const { all: before, chosen } = this;
    const all = new Map<string, Choice>();
    this.settings = resolveSettings(config, false);
    this.all = all;
    this.top = [];
    this.#slots = new Map(Array.from(keepFills ? before : [], ([id, { slot }]) => [id, slot]));
    if (!keepFills) this.#nextSlot = 0;
    const added = this.add(config.items);
    for (const hooks of this.#hooks) hooks.loaded?.();
    this.setValue([
      ...chosen.filter(({ id, own }) => own || all.has(id)).map(({ id }) => id),
      ...this.#awaited,
      ...this.#preselected(added).filter((id) => !before.has(id) && (all.has(id) || before.size === 0)),
    ]);
  }

  /** Adds one entry that has been checked, at a cost that does not grow with the list. */
  append(entry: Entry, parentId?: string): void {
    const added = this.add([entry], this.all.get(parentId as string));
    const ids = [...this.#awaited, ...this.#preselected(added)].filter((id) => added.some((one) => one.id === id));
    if (ids.length > 0) this.setValue([...this.selected, ...ids, ...this.#awaited]);
  }

  /** Returns the new choices, with their descendants. None of them is selected. */
  add(entries: Entry[], parent?: Choice): Choice[] {
    const siblings = parent?.children ?? this.top;
    return entries.flatMap((entry) => {
      const id = idOf(entry);
      const item = toItem(entry);
      const path = `${parent ? `${parent.path}.children` : "items"}[${siblings.length}]`;
      const slot = parent?.slot ?? this.#slots.get(id) ?? this.#nextSlot++;
      const choice: Choice = { id, item, face: item, path, parent, children: [], slot };
      siblings.push(choice);
      this.all.set(id, choice);
      for (const hooks of this.#hooks) hooks.added?.(choice);
      return [choice, ...this.add(item.children ?? [], choice)];
    });
  }

  /** Forgets those at the top of the list that are `unwanted`. */
  drop(unwanted: (choice: Choice) => unknown): void {
    this.top = this.top.filter((choice) => !(unwanted(choice) && this.all.delete(choice.id)));
  }

  /** Undefined for an id that is unknown or hidden. */
  get(id: string): Choice | undefined {
    const choice = this.all.get(id);
    return choice && !this.#hooks.some((hooks) => hooks.hides?.(choice)) ? choice : undefined;
  }

  /** Returns whether a feature had hidden this id. */
  bringBack(id: string): boolean {
    return this.#hooks.some((hooks) => hooks.bringBack?.(id));
  }

  setOpen(id: string, open: boolean): void {
    for (const hooks of this.#hooks) hooks.setOpen?.(id, open);
  }

  narrowTo(query: string): void {
    this.query = query;
  }

  matches(query = this.query): Choice[] {
    return this.#hooks.find((hooks) => hooks.matches)?.matches?.(query) ?? this.present;
  }

  shown(): Choice[] {
    return this.#hooks.find((hooks) => hooks.listShown)?.listShown?.() ?? this.matches();
  }

  /** What is no choice is left out, and the limits hold. */
  setValue(ids: readonly string[]): void {
    const { max, onLimit } = this.settings.selection;
    const { selected } = this;
    let known = [...new Set(ids)].flatMap(
      (id) => this.#choosable(id) ?? this.#hooks.flatMap((hooks) => hooks.adopt?.(id) ?? []),
    );
    const last = known.findLast(({ item }) => !item.disabled);
    known = known.filter((choice) => !last || !clears(last, choice));
    // As with taps, the oldest make way, but not those that a person cannot change.
    let excess = max && onLimit === "replace" ? known.length - max : 0;
    known = known.filter(({ item }) => item.disabled || excess-- <= 0).slice(0, max ?? Infinity);
    selected.clear();
    for (const { id } of known) selected.add(id);
    for (const hooks of this.#hooks) hooks.valueSet?.(ids);
  }

  /** Returns the choices that made way, or undefined when this one cannot be selected. */
  select(id: string): Choice[] | undefined {
    const { max, onLimit } = this.settings.selection;
    const choice = this.#choosable(id);
    if (!choice) return;
    const { chosen } = this;
    const replaced = chosen.filter((other) => clears(choice, other));
    if (max && chosen.length - replaced.length >= max && !this.selected.has(id)) {
      const oldest = chosen.find(({ item }) => !item.disabled);
      if (onLimit === "block" || !oldest) return;
      replaced.push(oldest);
    }
    for (const other of replaced) this.deselect(other.id);
    this.selected.add(id);
    for (const hooks of this.#hooks) hooks.selected?.(id);
    return replaced;
  }

  /** Returns whether it was selected. */
  deselect(id: string): boolean {
    for (const hooks of this.#hooks) hooks.deselected?.(id);
    return this.selected.delete(id);
  }

  /** 1 for a selected item, 2 for one on the second level, else 0. */
  levelOf(id: string): number {
    return this.selected.has(id) ? 1 + +this.#hooks.some(({ upper }) => upper?.has(id)) : 0;
  }

  /** Says which of the selected ids are on the second level, if the config has one. */
  setUpper(ids: readonly string[]): void {
    for (const { upper } of this.#hooks) upper?.set(ids);
  }

  resetView(): void {
    this.query = "";
    for (const hooks of this.#hooks) hooks.resetView?.();
  }

  reset(): void {
    this.resetView();
    this.setUpper([]);
    this.setValue(this.#preselected(this.present));
  }

  get #awaited(): string[] {
    return this.#hooks.flatMap((hooks) => hooks.awaited?.() ?? []);
  }

  #choosable(id: string): Choice | undefined {
    const choice = this.get(id);
    return choice?.item.href || choice?.opensOnly ? undefined : choice;
  }

  #preselected(among: Choice[]): readonly string[] {
    return this.first ?? among.filter(({ item }) => item.selected).map(({ id }) => id);
  }
}

/** The choices as a feature has them. It changes them through methods only. */
export interface ChoicesView
  extends Readonly<Omit<Choices, "all" | "top" | "selected" | "load" | "append" | "reset" | "setValue" | "setUpper">> {
  readonly all: ReadonlyMap<string, Choice>;
  readonly top: readonly Choice[];
  readonly selected: ReadonlySet<string>;
}
