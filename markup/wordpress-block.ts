import type { Config } from "../schema/types.ts";
import { compactJson } from "./compact-json.ts";
import { hashOf } from "./hash.ts";
import { withHeadlineBlocks } from "./headline.ts";
import { inertJson } from "./inert.ts";
import { asNewPoll } from "./route/fixes.ts";
import type { Ties } from "./snippet.ts";

/** The start of a poll's key from Export. The block editor gives such a poll a key of its own each time it is pasted. */
export const NEW_POLL = "new-";

/** Pasted into WordPress's block editor, this text becomes the plugin's block. */
export function makeWordPressBlock(
  config: Config,
  { name, field, answers }: Ties & { answers?: "site" | "nowhere" },
): string {
  const isPoll = answers === "site";
  const text = compactJson(isPoll ? asNewPoll(config) : config);
  // The inner escapes get an Author's labels past WordPress's filter; the outer ones keep the comment from ending.
  const attributes = {
    config: inertJson(text),
    name: name || undefined,
    for: field || undefined,
    answers,
    poll: isPoll ? NEW_POLL + hashOf(text) : undefined,
  };
  const escapes: Record<string, string> = { "\\\\": "\\u005c", '\\"': "\\u0022", "--": "\\u002d\\u002d" };
  const json = inertJson(JSON.stringify(attributes)).replace(/\\\\|\\"|--/g, (found) => escapes[found] ?? found);
  return withHeadlineBlocks(config, `<!-- wp:bubble-picker/picker ${json} /-->`);
}
