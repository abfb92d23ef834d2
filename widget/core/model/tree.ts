import { idOf, toItem } from "../../../schema/items.ts";
import type { Entry } from "../../../schema/types.ts";
import type { Choice } from "./choice.ts";

/** The items of one config, by id. */
export class Tree {
  /** Parents come before their children. */
  readonly all = new Map<string, Choice>();
  top: Choice[] = [];
  readonly #parentsOpen: boolean;
  readonly #slots: Map<string, number>;
  #nextSlot: number;

  /** The items of `before` keep their turn in the palette, so that a removal recolours no other bubble. */
  constructor(parentsOpen = false, before?: Tree) {
    this.#parentsOpen = parentsOpen;
    this.#slots = new Map(Array.from(before?.all ?? [], ([id, { slot }]) => [id, slot]));
    this.#nextSlot = before ? before.#nextSlot : 0;
  }

  /** Returns the new choices, with their descendants. The cost does not grow with the tree. */
  add(entries: Entry[], parent?: Choice): Choice[] {
    const siblings = parent?.children ?? this.top;
    return entries.flatMap((entry) => {
      const id = idOf(entry);
      const item = toItem(entry);
      const isParent = item.children?.length || item.lazy;
      const choice: Choice = {
        id,
        item,
        path: `${parent ? `${parent.path}.children` : "items"}[${siblings.length}]`,
        parent,
        children: [],
        slot: parent?.slot ?? this.#slots.get(id) ?? this.#nextSlot++,
        opensOnly: Boolean(isParent) && !item.href && !(item.selectable ?? !this.#parentsOpen),
        face: item,
        from: parent,
        open: false,
        holds: 0,
        chosenInside: 0,
      };
      siblings.push(choice);
      this.all.set(id, choice);
      return [choice, ...this.add(item.children ?? [], choice)];
    });
  }

  /** Drops the visitor's own words, but for those that `keeps`. */
  dropOwn(keeps: (id: string) => boolean): void {
    this.top = this.top.filter(({ id, own }) => !own || keeps(id) || !this.all.delete(id));
  }
}
