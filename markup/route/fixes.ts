import { idOf } from "../../schema/items.ts";
import type { Config, Entry } from "../../schema/types.ts";
import type { Fix } from "./types.ts";
import { itemsWhere } from "./visitor.ts";

type Section = "action" | "selection" | "interaction" | "results";

/** An option set to undefined is taken out, and so is a section that this leaves empty, but for `results`. */
export function withOptions<Name extends Section>(config: Config, name: Name, options: Config[Name]): Config {
  const { [name]: old, ...rest } = config;
  const kept = Object.entries({ ...old, ...options }).filter(([, value]) => value !== undefined);
  return (kept.length > 0 || name === "results" ? { ...config, [name]: Object.fromEntries(kept) } : rest) as Config;
}

export function setOptions<Name extends Section>(label: string, done: string, name: Name, options: Config[Name]): Fix {
  return { label, done, change: (config) => withOptions(config, name, options) };
}

/** Results go too: with their address and no button, the picker would be a board that takes no choice. */
export function withoutButton({ action: _action, results: _results, ...rest }: Config): Config {
  return rest;
}

/** Keeps what a poll on a WordPress site can set of its button. The plugin supplies the addresses and the names. */
export function forSite({ action, ...rest }: Config): Config {
  const config = withOptions(rest, "action", { label: action?.label, done: action?.done, once: action?.once });
  return config.results ? withOptions(config, "results", { url: undefined }) : config;
}

/** A new poll takes one vote from each browser, unless its owner has said otherwise. */
export const asNewPoll = (config: Config): Config =>
  withOptions(config, "action", { once: config.action?.once ?? true });

export const REMOVE_BUTTON: Fix = { label: "Remove the button", done: "Removed the button.", change: withoutButton };

export const REMOVE_RESULTS: Fix = {
  label: "Turn results off",
  done: "Turned results off.",
  change: ({ results: _results, ...rest }) => rest,
};

export const ONE_LEVEL = setOptions("Use one level", "A tap now only chooses.", "selection", { levels: undefined });

/** Offered only where no two labels are alike, and nothing else in the config names an id. */
export function sendLabels(config: Config): Fix | undefined {
  const items = itemsWhere(config, () => true);
  const isNamed = config.source || config.translations || items.some(({ related }) => related?.length);
  if (isNamed || new Set(items.map(({ label }) => label)).size < items.length) return;
  const withoutId = (entry: Entry): Entry => {
    if (typeof entry === "string") return entry;
    const { id: _id, ...item } = entry;
    return item.children ? { ...item, children: item.children.map(withoutId) } : item;
  };
  return {
    label: "Send the labels",
    done: "Removed the ids, so the labels are sent.",
    change: (now) => ({ ...now, items: now.items.map(withoutId) }),
  };
}

export const hasOwnId = (entry: Entry): boolean => typeof entry !== "string" && idOf(entry) !== entry.label;
