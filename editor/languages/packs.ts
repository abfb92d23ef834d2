// The messages and the button's words in each language that the editor knows. A language model wrote them.
// None has a noun that changes with a number, because the widget has no plural rules.
import { DEFAULTS } from "../../schema/defaults.ts";
import type { Messages } from "../../schema/types.ts";
import ar from "./packs/ar.json" with { type: "json" };
import de from "./packs/de.json" with { type: "json" };
import es from "./packs/es.json" with { type: "json" };
import fr from "./packs/fr.json" with { type: "json" };
import it from "./packs/it.json" with { type: "json" };
import ja from "./packs/ja.json" with { type: "json" };
import nl from "./packs/nl.json" with { type: "json" };
import pl from "./packs/pl.json" with { type: "json" };
import pt from "./packs/pt.json" with { type: "json" };
import ru from "./packs/ru.json" with { type: "json" };
import tr from "./packs/tr.json" with { type: "json" };
import zh from "./packs/zh.json" with { type: "json" };
import zhHant from "./packs/zh-hant.json" with { type: "json" };

export interface Pack {
  /** What screen readers call a picker that has no question. */
  label: string;
  messages: Messages;
  action: { label: string; done: string };
}

export const ENGLISH: Pack = {
  label: DEFAULTS.label,
  messages: DEFAULTS.messages,
  action: { label: DEFAULTS.action.label, done: DEFAULTS.action.done },
};

export const PACKS: Readonly<Record<string, Pack>> = {
  en: ENGLISH,
  de,
  fr,
  es,
  pt,
  it,
  nl,
  pl,
  tr,
  ru,
  ar,
  ja,
  zh,
  "zh-Hant": zhHant,
};

/** The pack that suits a tag: "pt" for "pt-BR", and "zh-Hant" for "zh-TW". */
export function packFor(tag: string): Pack | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return PACKS[`${language}-${script}`] ?? PACKS[language];
  } catch {
    return undefined;
  }
}
