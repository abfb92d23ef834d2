import { create } from "../../core/dom/create.ts";
import { keepIn, part, write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { counterText } from "../../core/model/messages.ts";
import css from "./header.css?inline";

/** The question and the counter, above the bubbles. */
export function header(picker: Picker): Feature {
  const { choices } = picker;
  const titles = create("titles", new DocumentFragment());
  const question = part("question", titles);
  const counter = part("counter", titles);

  return {
    styles: css,
    show() {
      const { layout, selection } = choices.settings;
      write(question, layout.showLabel ? choices.question : "");
      write(counter, counterText(choices));
      counter.style.setProperty("--done", `${choices.selected.size / (selection.max || choices.min || 1)}`);
      keepIn((layout.showLabel || selection.counter) && picker.view?.shadow.header, titles, "prepend");
    },
  };
}
