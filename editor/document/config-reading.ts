import { Refusal } from "../../lists/refusal.ts";
import { readConfig } from "../../schema/read.ts";
import type { Config } from "../../schema/types.ts";
import { isColor } from "./css-color.ts";

/** Colours are judged as the widget judges them: by the browser, where there is one. */
export function isBrowserColor(text: string): boolean {
  return typeof CSS === "undefined" || isColor(text);
}

export interface ReadConfig {
  config: Config;
  warnings: string[];
}

/** `subject` names the source in a refusal, such as "picker.json" or "This link". */
export function readOrRefuse(input: Uint8Array | string, subject: string): ReadConfig {
  const { config, problems } = readConfig(input, { isColor: isBrowserColor });
  const messages = problems.map((problem) => problem.message);
  if (!config) throw new Refusal(`${subject} cannot be opened.`, messages);
  return { config, warnings: messages };
}
