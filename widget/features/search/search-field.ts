import { MAX_LABEL } from "../../../schema/limits.ts";
import { write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { fold } from "../../core/model/fold.ts";
import { fillIn } from "../../core/model/messages.ts";
import { matchesText } from "./matching.ts";
import { addText, meaningOf, newChoices } from "./own-words.ts";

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

/** Returns the hooks that keep the buttons in line with the text, and keep the text from being lost. */
export function listenToSearch({ input: field, add, clear }: SearchNodes, picker: Picker): Feature {
  const { host, commands, choices } = picker;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let told = "";
  /** The visitor has chosen among the matches of this text, or has been asked whether to add it. */
  let used = "";
  let asked = "";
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
    const meaning = label && label !== used && interaction.add && !choices.locked && meaningOf(choices, label);
    add.hidden = !meaning || (meaning.length > 0 && !newChoices(choices, meaning)[0]);
    write(add, add.hidden ? "" : fillIn(messages.add, { label }));
    if (interaction.add) field.maxLength = MAX_LABEL;
    clearTimeout(pause);
    if (label === told) return;
    pause = setTimeout(() => {
      told = label;
      picker.emit("bubble-search", { query: label, matches: label ? choices.matches().map(({ id }) => id) : [] });
    }, TYPING_PAUSE);
  };

  /** While there are only partial matches, the visitor may mean one of those. */
  const isMeant = (): unknown => meaningOf(choices, field.value)[0] || !choices.matches(fold(field.value))[0];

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
    used = asked = "";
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
    const [[choice, twin] = []] = key === "Enter" ? meaningOf(choices, field.value) : [];
    if (key === "Enter" && !add.hidden && isMeant()) addTyped();
    else if (choice?.opensOnly && !choice.open && !twin) commands.toggle(choice.id);
    else if (key === "ArrowDown") picker.view?.tabStop?.focus();
    // A keyboard on the screen hides the matches.
    else if (key === "Enter" && matchMedia("(pointer:coarse)").matches) field.blur();
  });

  /** Words that are typed and not added go with the answer. Where that is in doubt, the visitor is asked once. */
  const beforeSending = (event: Event): void => {
    const [target] = event.composedPath() as HTMLElement[];
    const button = target?.closest?.<HTMLButtonElement>("button:not([type]),[type=submit],[type=image]");
    const form = event.type === "submit" ? target : button?.form;
    const sends = form ? form === host.form : button?.part.contains("button") && host.shadowRoot?.contains(button);
    if (!sends || add.hidden || asked === field.value) return;
    if (isMeant()) addTyped();
    if (add.hidden) return;
    asked = field.value;
    event.preventDefault();
    event.stopImmediatePropagation();
    add.focus();
    if (!isMeant()) picker.view?.notices.tell(`${add.textContent}?`);
  };

  return {
    connect(signal) {
      for (const type of ["click", "submit"]) addEventListener(type, beforeSending, { capture: true, signal });
    },
    hear(cause) {
      if (cause === "person" && choices.query) used = field.value.trim();
      follow();
    },
  };
}
