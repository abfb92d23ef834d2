import type { Config, Translation } from "../../../schema/types.ts";
import { mapItems } from "../../core/model/map-items.ts";

/** The parts of a language tag as it is written, and the script and region that they imply. */
export function partsOf(tag: string): [written: Partial<Intl.Locale>, full: Partial<Intl.Locale>] {
  try {
    const locale = new Intl.Locale(tag.replaceAll("_", "-"));
    return [locale, locale.maximize()];
  } catch {
    return [{}, { language: tag.toLowerCase().split(/[-_]/)[0] }];
  }
}

/** Those of `names` that suit a page, the broadest first: `de` and `de-AT`; for `zh-TW`, `zh` and `zh-Hant`. */
export function suitedTo(tag: string, names: string[]): string[] {
  const [written, page] = partsOf(tag);
  const region = written.region ?? (written.script && page.region);
  const rankOf = (name: string): number => name.length + (partsOf(name)[0].region ? 9 : 0);
  return names
    .filter((name) => {
      const [own, full] = partsOf(name);
      return (
        full.language === page.language &&
        (own.script ?? page.script) === page.script &&
        (own.region ?? region) === region
      );
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** The config for a page in this language. What a region's translation leaves out comes from its language's. */
export function inLanguage(config: Config, tag: string): Config {
  const { translations = {} } = config;
  for (const name of suitedTo(tag, Object.keys(translations))) {
    const words = translations[name] as Translation;
    const items = new Map(Object.entries(words.items ?? {}));
    config = {
      ...config,
      label: words.label ?? config.label,
      messages: { ...config.messages, ...words.messages },
      action: { ...config.action, ...words.action },
      items: mapItems(config.items, (id) => {
        const entry = items.get(id);
        return typeof entry === "string" ? { label: entry } : entry;
      }),
    };
  }
  return config;
}
