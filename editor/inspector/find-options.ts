import type { Option } from "../document/options.ts";
import { GROUPS, type Group } from "./groups.ts";

/** Without case, accents or punctuation, and with either spelling. */
function plain(text: string): string {
  const letters = text.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "");
  return letters
    .replaceAll("colour", "color")
    .replaceAll("centre", "center")
    .replace(/[^\p{L}\p{N}]+/gu, " ");
}

/** A key is found whole, as `fontScale`, and by its words. */
const keyWords = (path: string): string => `${path} ${path.replace(/[A-Z]/g, " $&")}`;

function namesOf({ title, node, path, choices, kind, key }: Option): string {
  const inside = kind === "fill" || kind === "palette" ? "gradient type colors stops angle" : "";
  const own = key === "source" ? "url path columns" : inside;
  return [title, node.title, keyWords(path), own, ...choices.flatMap(({ value, label }) => [value, label])].join(" ");
}

/** The options in which each word of `query` starts a word, by their groups. Help is searched if no name matches. */
export function findOptions(query: string): Group[] {
  const words = plain(query).split(" ").filter(Boolean);
  // Every look, layout and motion option has a twin for narrow screens, which would double the results.
  const wantsNarrow = words.includes("narrow");
  const search = (textOf: (option: Option, group: Group) => string): Group[] =>
    GROUPS.flatMap((group) => {
      const options = group.options.filter((option) => {
        const text = ` ${plain(textOf(option, group))}`;
        return (
          (wantsNarrow || !option.replaces) && words.length > 0 && words.every((word) => text.includes(` ${word}`))
        );
      });
      return options.length > 0 ? { ...group, options } : [];
    });
  const byName = search(namesOf);
  return byName.length > 0
    ? byName
    : search((option, { title }) => `${title} ${namesOf(option)} ${option.description}`);
}
