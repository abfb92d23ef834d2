import type { Translation } from "../../../schema/types.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { languageOf } from "../../core/labels/page-text.ts";
import { mapItems } from "../../core/model/map-items.ts";

/** The parts of a language tag as it is written, and the script and region that they imply. */
function partsOf(tag: string): [written: Partial<Intl.Locale>, full: Partial<Intl.Locale>] {
  try {
    const locale = new Intl.Locale(tag.replaceAll("_", "-"));
    return [locale, locale.maximize()];
  } catch {
    return [{}, { language: tag.toLowerCase().split(/[-_]/)[0] }];
  }
}

/** The translation for a language tag: `de-AT`, or else `de`; for `zh-TW`, `zh-Hant` before `zh`. */
function translationFor(tag: string, translations: Record<string, Translation> = {}): Translation | undefined {
  const [written, page] = partsOf(tag);
  const region = written.region ?? (written.script && page.region);
  const [broad, ...narrower] = Object.entries(translations)
    .flatMap(([name, words]) => {
      const [own, full] = partsOf(name);
      const fits =
        full.language === page.language &&
        (own.script ?? page.script) === page.script &&
        (own.region ?? region) === region;
      return fits ? { words, rank: name.length + (own.region ? 9 : 0) } : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ words }) => words);
  // What a region's translation leaves out comes from its language's.
  return (
    broad &&
    narrower.reduce(
      (words, { label = words.label, items, messages, action }) => ({
        label,
        items: { ...words.items, ...items },
        messages: { ...words.messages, ...messages },
        action: { ...words.action, ...action },
      }),
      broad,
    )
  );
}

/** Shows the config in the language of the page around it. */
export function languages(picker: Picker): Feature {
  const { host, source } = picker;
  let language = "";
  const follow = (): unknown => source.config?.translations && languageOf(host) !== language && picker.reload();

  return {
    connect(signal) {
      const observer = new MutationObserver(follow);
      for (const root of [host.ownerDocument, host.getRootNode()]) {
        observer.observe(root, { subtree: true, attributeFilter: ["lang"] });
      }
      signal.addEventListener("abort", () => observer.disconnect());
      follow();
    },
    transform(config) {
      language = languageOf(host);
      const words = translationFor(language, config.translations);
      if (!words) return config;
      const items = new Map(Object.entries(words.items ?? {}));
      return {
        ...config,
        label: words.label ?? config.label,
        messages: { ...config.messages, ...words.messages },
        action: { ...config.action, ...words.action },
        items: mapItems(config.items, (id) => {
          const entry = items.get(id);
          return typeof entry === "string" ? { label: entry } : entry;
        }),
      };
    },
  };
}
