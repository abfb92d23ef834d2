import type { Choice, ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import { fold } from "../../core/model/fold.ts";
import { fillIn } from "../../core/model/messages.ts";
import { keyOf } from "../../core/model/named.ts";

/**
 * Those whose text holds the query; failing that, those that hold all its words in any order. Both are folded.
 * An "&" is "and", and may stand for any one short word, since each language has its own.
 */
function search<Entry>(entries: Entry[], textOf: (entry: Entry) => string, query: string): Entry[] {
  const spell = (text: string): string => (/[ &]/.test(query) ? text.replace(/ ?& ?/g, " AND ") : text);
  const phrase = spell(query).trim();
  const whole = entries.filter((entry) => spell(textOf(entry)).includes(phrase));
  const words = query.split(/[ &]+/).filter(Boolean);
  if (whole.length > 0 || words.length < 2) return whole;
  return entries.filter((entry) => {
    const text = textOf(entry);
    const [lacking, ...more] = words.filter((word) => !text.includes(word));
    return !lacking || (text.includes("&") && lacking.length < 4 && more.length === 0);
  });
}

/** Empty without a search. */
export function matchesText({ settings: { messages }, query }: ChoicesView, count: number): string {
  return query && fillIn(count ? messages.matches : messages.noMatches, { count });
}

/** Finds the items whose label or keywords match, at any depth. */
export function matching(choices: ChoicesView): ChoiceHooks {
  const folded = new WeakMap<Choice, string>();
  const textOf = (choice: Choice): string => {
    const text = folded.get(choice) ?? [choice.item.label, ...(choice.item.keywords ?? [])].map(fold).join("\n");
    folded.set(choice, text);
    return text;
  };
  return {
    matches(query) {
      const { present } = choices;
      const found = query ? search(present, textOf, query) : present;
      const key = keyOf(query);
      // So "scifi" finds Sci-Fi. It comes last, since it also finds the end of one word with the start of the next.
      return found[0] || !key ? found : present.filter((choice) => keyOf(textOf(choice)).includes(key));
    },
    loaded() {
      const { interaction } = choices.settings;
      if (!interaction.search && !interaction.add) choices.narrowTo("");
    },
  };
}
