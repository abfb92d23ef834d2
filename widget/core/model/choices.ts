import { DEFAULTS, resolveSettings } from "../../../schema/defaults.ts";
import { countCharacters, MAX_ITEMS, MAX_LABEL } from "../../../schema/limits.ts";
import type { Config, Entry, Settings } from "../../../schema/types.ts";
import { listShown } from "../../features/trees/shown.ts";
import type { Choice } from "./choice.ts";
import { fold, search } from "./search.ts";
import { Tree } from "./tree.ts";

export type { Choice };

/** Whether choosing the first clears the second. What a person cannot change stays. */
const clears = (choice: Choice, other: Choice): boolean =>
  other !== choice && !other.item.disabled && Boolean(choice.item.exclusive || other.item.exclusive);

/** The items of a config, and which of them are selected, open and removed. */
export class Choices {
  settings: Settings = DEFAULTS;
  tree = new Tree();
  /** In the order chosen. */
  readonly selected = new Set<string>();
  /** Always a part of `selected`, and empty with one level. */
  readonly loved = new Set<string>();
  /** The page's own first value. It takes the place of the config's `selected`, at first and after a reset. */
  first: readonly string[] | undefined;
  /** Lazy parents whose children are wanted though nobody has opened them, as they held a choice before Back. */
  wanted: string[] = [];
  /** What the page says of the whole picker. */
  question = "";
  required = false;
  disabled = false;
  /** A person may look and open parents, but not change the choice. */
  locked = false;
  #query = "";
  /** Ids of the last value that are no item yet. A lazy parent may bring them. */
  #awaited: string[] = [];
  /** Removed by a person, and so brought back by a reset. */
  readonly #removed = new Set<string>();
  readonly #openGroups = new Set<string>();
  /** A search folds every parent, until it is opened again. */
  readonly #openInSearch = new Set<string>();

  /** What the visitor searches for, folded. Empty while everything shows. */
  get query(): string {
    return this.#query;
  }

  set query(text: string) {
    const query = fold(text);
    if (query !== this.#query) this.#openInSearch.clear();
    this.#query = query;
  }

  /** The selected choices. */
  get chosen(): Choice[] {
    return Array.from(this.selected, (id) => this.tree.all.get(id) as Choice);
  }

  /** All but those that a person has removed. */
  get present(): Choice[] {
    const all = [...this.tree.all.values()];
    return this.#removed.size > 0 ? all.filter(({ id }) => this.get(id)) : all;
  }

  /** The fewest choices that a form accepts. "None of these" is a whole answer. */
  get min(): number {
    const min = Math.max(this.settings.selection.min, +this.required);
    return min > 1 && this.chosen.some(({ item }) => item.exclusive) ? 1 : min;
  }

  /** With `keepFills`, items keep their turn in the palette. */
  load(config: Config, keepFills = false): void {
    const { tree: before, chosen } = this;
    this.settings = resolveSettings(config, false);
    const { selection, interaction } = this.settings;
    this.tree = new Tree(selection.parents === "open", keepFills ? before : undefined);
    const { all } = this.tree;
    if (!interaction.search && !interaction.add) this.query = "";
    const added = this.tree.add(config.items);
    for (const id of this.#removed) if (!all.has(id)) this.#removed.delete(id);
    this.setValue([
      ...chosen.filter(({ id, own }) => own || all.has(id)).map(({ id }) => id),
      ...this.#awaited,
      ...this.#preselected(added).filter((id) => !before.all.has(id) && (all.has(id) || before.all.size === 0)),
    ]);
  }

  /** Adds one entry that has been checked, at a cost that does not grow with the list. */
  append(entry: Entry, parentId?: string): void {
    const added = this.tree.add([entry], this.tree.all.get(parentId as string));
    const ids = [...this.#awaited, ...this.#preselected(added)].filter((id) => added.some((one) => one.id === id));
    if (ids.length > 0) this.setValue([...this.selected, ...ids, ...this.#awaited]);
  }

  /** Makes a visitor's own words a choice, where the config and the limits allow that. */
  addOwn(label: string): Choice | undefined {
    const { tree } = this;
    const fits = label.trim() && countCharacters(label) <= MAX_LABEL && tree.all.size < MAX_ITEMS;
    if (!this.settings.interaction.add || !fits || tree.all.has(label)) return;
    return Object.assign(tree.add([label])[0] as Choice, { own: true });
  }

  /** Undefined for an id that is unknown or removed. */
  get(id: string): Choice | undefined {
    const choice = this.tree.all.get(id);
    for (let line = choice; line; line = line.parent) if (this.#removed.has(line.id)) return;
    return choice;
  }

  /** Whether its children show wherever it does. A link cannot be opened, so its children show with it. */
  isOpen({ id, item, opensOnly }: Choice): boolean {
    if (this.#query && !this.#openInSearch.has(id)) return false;
    return opensOnly ? Boolean(this.#query) || this.#openGroups.has(id) : Boolean(item.href) || this.selected.has(id);
  }

  /** Opens or folds a parent that only opens. */
  setOpen(id: string, open: boolean): void {
    (this.#query ? this.#openInSearch : this.#openGroups)[open ? "add" : "delete"](id);
  }

  /** The items whose label or keywords match, at any depth. */
  matches(query = this.#query): Choice[] {
    const textOf = (choice: Choice): string =>
      (choice.folded ??= [choice.item.label, ...(choice.item.keywords ?? [])].map(fold).join("\n"));
    return search(this.present, textOf, query);
  }

  /** The item with that id, or with that label in any case or accents. A choice comes before a parent that only opens. */
  named(text: string): Choice | undefined {
    const query = fold(text);
    const alike = this.matches(query).filter(({ item }) => fold(item.label) === query);
    return alike.find(({ opensOnly }) => !opensOnly) ?? this.get(text) ?? alike[0];
  }

  shown(): Choice[] {
    return listShown(this, [...(this.#query ? this.#openInSearch : this.#openGroups), ...this.selected]);
  }

  /** What is no choice is left out, and the limits hold. What stays selected stays loved. */
  setValue(ids: readonly string[]): void {
    const { max, onLimit } = this.settings.selection;
    const { tree, selected } = this;
    let known = [...new Set(ids)].flatMap((id) => this.#choosable(id) ?? this.addOwn(id) ?? []);
    const last = known.findLast(({ item }) => !item.disabled);
    known = known.filter((choice) => !last || !clears(last, choice));
    if (max) known = onLimit === "replace" ? known.slice(-max) : known.slice(0, max);
    this.#awaited = this.present.some(({ item }) => item.lazy) ? ids.filter((id) => !tree.all.has(id)) : [];
    selected.clear();
    for (const { id } of known) selected.add(id);
    tree.dropOwn((id) => selected.has(id));
    this.setLoved([...this.loved]);
  }

  /** Ids that are not selected are left out. */
  setLoved(ids: readonly string[]): void {
    this.loved.clear();
    if (this.settings.selection.levels > 1) for (const id of ids) if (this.selected.has(id)) this.loved.add(id);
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
    this.#openInSearch.add(id);
    return replaced;
  }

  /** Returns whether it was selected. */
  deselect(id: string): boolean {
    this.loved.delete(id);
    return this.selected.delete(id);
  }

  /** What a tap does: the next level, and after the last one none. Returns what `select` does. */
  cycle(id: string): Choice[] | undefined {
    if (!this.selected.has(id)) return this.select(id);
    if (this.levelOf(id) < this.settings.selection.levels) this.loved.add(id);
    else this.deselect(id);
    return [];
  }

  /** 1 for a selected item, 2 for a loved one, else 0. */
  levelOf(id: string): number {
    return +this.selected.has(id) + +this.loved.has(id);
  }

  /** Hides an item and its children until a reset. Returns those of them that were selected. */
  remove(id: string): Choice[] {
    this.#removed.add(id);
    return this.chosen.filter((choice) => !this.get(choice.id) && this.deselect(choice.id));
  }

  /** Returns whether a person had removed this id. */
  restore(id: string): boolean {
    return this.#removed.delete(id);
  }

  /** Brings back what was removed, folds what was opened and ends the search. */
  resetView(): void {
    this.#removed.clear();
    this.#openGroups.clear();
    this.query = "";
  }

  reset(): void {
    this.resetView();
    this.loved.clear();
    this.setValue(this.#preselected(this.present));
  }

  #choosable(id: string): Choice | undefined {
    const choice = this.get(id);
    return choice?.item.href || choice?.opensOnly ? undefined : choice;
  }

  #preselected(among: Choice[]): readonly string[] {
    return this.first ?? among.filter(({ item }) => item.selected).map(({ id }) => id);
  }
}
