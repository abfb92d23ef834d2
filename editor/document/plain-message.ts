import { walkItems } from "../../schema/items.ts";
import type { Config, Problem } from "../../schema/types.ts";
import { findOption } from "./options.ts";

const ITEM_PATH = /\bitems\[\d+\](?:\.children\[\d+\])*(?:\.(\w+))?/g;
const OPTION_PATH = /\b[a-z]+(?:\.[a-z]+)+\b/gi;

/** A problem's message with labels and option titles where it has paths, for people who do not read JSON. */
export function plainMessage({ message }: Problem, config: Config): string {
  const labels = new Map<string, string>();
  walkItems(config.items, (item, path) => labels.set(path, item.label));
  const text = message
    .replace(/^items is/, "The list is")
    .replace(/use an .*blob: address$/, "upload the file, or use a web address")
    .replace(OPTION_PATH, (path) => (findOption(path) ? `“${findOption(path)?.title}”` : path))
    .replace(ITEM_PATH, (path, key: string | undefined) => {
      const label = labels.get(key ? path.slice(0, -key.length - 1) : path);
      if (label === undefined) return path;
      const title = key === "children" ? "level below" : (findOption(`item.${key}`)?.title.toLowerCase() ?? key);
      return key ? `the ${title} of “${label}”` : `“${label}”`;
    });
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
