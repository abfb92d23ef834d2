// The first paint is in the language that the live picker will choose, by the widget's own rule.
import { inLanguage, partsOf, suitedTo } from "../../widget/for-markup.ts";

export { inLanguage };

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const REGIONS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/**
 * For a server, which has no `Intl.Locale`: from a page's tag in lower case to the translations that suit it, the
 * broadest first. A tag that is missing gets those of its longest beginning.
 */
export function languageTable(names: string[]): Record<string, string[]> {
  const table: Record<string, string[]> = {};
  for (const language of new Set(names.map((name) => partsOf(name)[1].language ?? ""))) {
    const own = names.filter((name) => partsOf(name)[1].language === language);
    // A region may imply a script, and a script a region.
    const regions = own.some((name) => partsOf(name)[0].script) ? REGIONS : [];
    const tags = [...own, ...regions.map((region) => `${language}-${region}`)].flatMap((name) => {
      const { script, region } = partsOf(name)[1];
      return [`${language}-${script}`, `${language}-${region}`, name];
    });
    for (const tag of new Set([language, ...tags].map((each) => each.toLowerCase()))) {
      const suited = suitedTo(tag, own);
      const above = table[tag.replace(/-\w+$/, "")] ?? table[language] ?? [];
      if (`${suited}` !== `${above}`) table[tag] = suited;
    }
  }
  return table;
}
