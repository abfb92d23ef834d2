import { keepIn, part, write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { fold } from "../../core/model/fold.ts";
import { matchesText, matching } from "./matching.ts";
import { ownWords } from "./own-words.ts";
import css from "./search.css?inline";
import { listenToSearch } from "./search-field.ts";

/** The field above the bubbles that searches them, and adds a visitor's own words. */
export function search(picker: Picker): Feature {
  const { choices } = picker;
  const row = part("search");
  const input = Object.assign(part("search-input", row, "input"), {
    type: "search",
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "search",
  });
  const matches = part("matches", row);
  const add = part("add", row, "button");
  const clear = part("search-clear", row, "button");
  const nothing = part("no-matches");
  let lastQuery = "";
  // Escape does the same.
  clear.tabIndex = -1;

  return {
    ...listenToSearch({ input, add, clear }, picker),
    ...matching(choices),
    ...ownWords(choices),
    styles: css,
    show() {
      const { interaction, messages } = choices.settings;
      const { query } = choices;
      const shadow = interaction.search || (interaction.add && !choices.locked) ? picker.view?.shadow : undefined;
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
      keepIn(shadow?.header, row);
      keepIn(shadow?.box, nothing);
    },
  };
}
