import type { Feature, Picker } from "../../core/feature.ts";
import { counterText, matchesText } from "../../core/model/messages.ts";
import { fold } from "../../core/model/search.ts";
import { create } from "../../core/paint/create.ts";
import { keepIn, part, write } from "../../core/view/surface.ts";
import { listenToSearch } from "../search/search-field.ts";
import css from "./header.css?inline";

/** What shows above the bubbles: the question, the counter and the search field. */
export function header(picker: Picker): Feature {
  const { choices } = picker;
  const titles = create("titles", new DocumentFragment());
  const question = part("question", titles);
  const counter = part("counter", titles);
  const search = part("search");
  const input = Object.assign(part("search-input", search, "input"), {
    type: "search",
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "search",
  });
  const matches = part("matches", search);
  const add = part("add", search, "button");
  const clear = part("search-clear", search, "button");
  const nothing = part("no-matches");
  let lastQuery = "";
  // Escape does the same.
  clear.tabIndex = -1;
  const follow = listenToSearch({ input, add, clear }, picker);

  return {
    show() {
      const { header, node } = picker.surface;
      if (!header) return;
      const { layout, selection, interaction, messages } = choices.settings;
      const { query } = choices;
      const hasSearch = interaction.search || (interaction.add && !choices.locked);
      const hasTitles = layout.showLabel || selection.counter;
      if (hasTitles || hasSearch) picker.surface.addStyles(css);
      write(question, layout.showLabel ? choices.question : "");
      write(counter, counterText(choices));
      counter.style.setProperty("--done", `${choices.selected.size / (selection.max || choices.min || 1)}`);

      const count = query ? choices.matches().length : 0;
      const found = matchesText(choices, count);
      write(matches, count && !interaction.add ? found : "");
      write(nothing, count ? "" : found);
      input.ariaLabel = input.placeholder = messages.search;
      input.disabled = choices.disabled;
      // A reset ends the search. Any other difference is typing that has not been applied yet.
      if (lastQuery && !query && fold(input.value)) input.value = "";
      lastQuery = query;
      clear.ariaLabel = messages.clearSearch;
      follow();

      keepIn(hasTitles && header, titles, "prepend");
      keepIn(hasSearch && header, search);
      keepIn(hasSearch && node, nothing);
    },
  };
}
