// The language of a config's own messages, which is told from the messages themselves.
import type { Config, Messages } from "../../schema/types.ts";
import { valueAt, withValue } from "../document/paths.ts";
import { ENGLISH, PACKS, type Pack } from "./packs.ts";

export const MESSAGE_KEYS = Object.keys(ENGLISH.messages) as (keyof Messages)[];
const MESSAGE_PATHS = MESSAGE_KEYS.map((key) => `messages.${key}`);

/** Without a button, its words would only earn a warning. */
const pathsIn = (config: Config): string[] => [
  ...(hasQuestion(config) ? [] : ["label"]),
  ...MESSAGE_PATHS,
  ...(config.action?.url ? ["action.label", "action.done"] : []),
];

export const wordsAt = (config: Config, path: string): string =>
  (valueAt(config, path) ?? valueAt(ENGLISH, path)) as string;

/** Whether it is what some pack says there, and so not the user's own wording. */
export const isStock = (path: string, text: string): boolean =>
  Object.values(PACKS).some((pack) => valueAt(pack, path) === text);

export const hasQuestion = (config: Config): boolean => !isStock("label", wordsAt(config, "label"));

/** The tag of the pack that most messages come from. Undefined if most are the user's own. */
export function languageOf({ messages = {} }: Pick<Config, "messages">): string | undefined {
  const share = (pack: Pack): number =>
    MESSAGE_KEYS.filter((key) => (messages[key] ?? ENGLISH.messages[key]) === pack.messages[key]).length;
  return Object.keys(PACKS).find((tag) => share(PACKS[tag] as Pack) > MESSAGE_KEYS.length / 2);
}

export interface Reworded {
  config: Config;
  /** The user's own texts, which stay. */
  kept: string[];
}

/** Messages that are mostly the user's own are another language, and all give way. */
export function inLanguage(config: Config, pack: Pack): Reworded {
  const isForeign = languageOf(config) === undefined;
  const kept: string[] = [];
  let next = config;
  for (const path of pathsIn(config)) {
    const text = wordsAt(config, path);
    if (isForeign || isStock(path, text))
      next = withValue(next, path, pack === ENGLISH ? undefined : valueAt(pack, path));
    else kept.push(text);
  }
  return { config: next, kept };
}
