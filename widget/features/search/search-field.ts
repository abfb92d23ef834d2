import { MAX_LABEL } from "../../../schema/limits.ts";
import { write } from "../../core/dom/parts.ts";
import type { Picker } from "../../core/feature.ts";
import { fold } from "../../core/model/fold.ts";
import { fillIn } from "../../core/model/messages.ts";
import { named } from "../../core/model/named.ts";
import { matchesText } from "./matching.ts";
import { addText } from "./own-words.ts";

/** Milliseconds without a key after which the page hears of the search. */
const TYPING_PAUSE = 300;
/** The same, after which the number of matches is spoken. */
const SPEAKING_PAUSE = 500;

export interface SearchNodes {
  input: HTMLInputElement;
  /** Adds the typed text as a choice. */
  add: HTMLElement;
  clear: HTMLElement;
}

/** Returns a function that brings the buttons in line with the text. */
export function listenToSearch({ input: field, add, clear }: SearchNodes, picker: Picker): () => void {
  const { commands, choices } = picker;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let told = "";
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Half-composed text often matches nothing, and then the matches so far stay. */
  const search = (text: string, composing = false): void => {
    const query = fold(text);
    if (query === choices.query || (composing && choices.matches(query).length === 0)) return;
    choices.narrowTo(query);
    picker.commit();
    picker.view?.notices.speak(matchesText(choices, choices.matches().length), SPEAKING_PAUSE);
  };

  const follow = (): void => {
    const { interaction, messages } = choices.settings;
    const label = field.value.trim();
    clear.hidden = !field.value;
    add.hidden = !(label && interaction.add && !choices.locked);
    write(add, add.hidden ? "" : fillIn(messages.add, { label }));
    if (interaction.add) field.maxLength = MAX_LABEL;
    clearTimeout(pause);
    if (label === told) return;
    pause = setTimeout(() => {
      told = label;
      picker.emit("bubble-search", { query: label, matches: label ? choices.matches().map(({ id }) => id) : [] });
    }, TYPING_PAUSE);
  };

  const addTyped = (): void => {
    clearTimeout(timer);
    search(field.value);
    const choice = addText(choices, commands, field.value);
    if (!choice) return;
    field.value = "";
    follow();
    picker.view?.reveal(choice.id);
  };
  add.onclick = () => {
    // The button is about to go.
    field.focus({ preventScroll: true });
    addTyped();
  };
  clear.onclick = () => {
    field.value = "";
    field.focus({ preventScroll: true });
    search("");
    follow();
  };

  // Keys that wait in the browser's queue come before a timer, so fast typing shares one update.
  const searchSoon = (composing = false): void => {
    clearTimeout(timer);
    timer = setTimeout(() => search(field.value, composing));
  };

  field.addEventListener("input", (event) => {
    event.stopPropagation();
    follow();
    searchSoon((event as InputEvent).isComposing);
  });
  field.addEventListener("compositionend", () => searchSoon());
  field.addEventListener("keyup", (event) => event.stopPropagation());
  field.addEventListener("keydown", (event) => {
    const { key } = event;
    // Safari ends a composition before the key that ends it arrives, and marks that key with 229.
    const composing = event.isComposing || event.keyCode === 229;
    if (!composing && (key === "Tab" || event.ctrlKey || event.metaKey || (key === "Escape" && !field.value))) return;
    // The page cannot tell that these keys are typing, and would take them for its shortcuts.
    event.stopPropagation();
    if (composing || !["Enter", "Escape", "ArrowDown"].includes(key)) return;
    event.preventDefault();
    if (key === "Escape") field.value = "";
    search(field.value);
    follow();
    // While there are only partial matches, Enter may mean one of those, so it adds nothing.
    if (key === "Enter" && !add.hidden && (named(choices, field.value) || !choices.matches()[0])) addTyped();
    else if (key === "ArrowDown") picker.view?.tabStop?.focus();
    // A keyboard on the screen hides the matches.
    else if (key === "Enter" && matchMedia("(pointer:coarse)").matches) field.blur();
  });
  return follow;
}
