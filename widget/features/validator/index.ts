import type { Feature, Picker } from "../../core/feature.ts";
import { CheckedSource } from "./checked-source.ts";
import { hintIfEmpty } from "./hint-if-empty.ts";
import { addItem, removeItem } from "./item-edits.ts";

/** Reads and checks any config that a page gives, fetches one from `src`, and edits its items. */
export function validator(picker: Picker): Feature {
  const { host, choices } = picker;
  let source: CheckedSource;
  return {
    makeSource(listener) {
      source = new CheckedSource(listener, () => picker.holder !== "picker");
      return source;
    },
    connect(signal) {
      if (!source.begun && !host.for) hintIfEmpty(source, signal);
    },
    addItem(item, parentId) {
      if (!source.config && !host.src && !source.isLoading) source.set({ items: [] });
      source.whenLoaded(() => addItem(source, choices, item, parentId, picker.isUntransformed));
    },
    removeItem: (id) => source.whenLoaded(() => removeItem(source, choices, id)),
  };
}
