import { Refusal } from "../../lists/refusal.ts";
import { checkConfig } from "../../schema/check.ts";
import { decodeText } from "../../schema/decode.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import { isBrowserColor, type ReadConfig, readOrRefuse } from "../document/config-reading.ts";

const TOO_LARGE = "It is over 20 MB, which is more than a page will load. Remove some uploads before you publish it.";

/** Earlier editors wrote backups past the limit of a config, and those must still open. */
export function readAnySize(input: Uint8Array | string, subject: string): ReadConfig {
  if (input.length <= MAX_FILE_BYTES) return readOrRefuse(input, subject);
  let value: unknown;
  try {
    value = JSON.parse(typeof input === "string" ? input : decodeText(input));
  } catch {
    return readOrRefuse(input, subject);
  }
  const { config, problems } = checkConfig(value, { isColor: isBrowserColor });
  const messages = problems.map(({ message }) => message);
  if (!config) throw new Refusal(`${subject} cannot be opened.`, messages);
  return { config, warnings: [TOO_LARGE, ...messages] };
}
