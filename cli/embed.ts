import { listed } from "../lists/wording.ts";
import { makeEmbed, makeOnePasteIn, SCRIPT_FILE } from "../markup/snippet.ts";
import { isWellFormed, schemeOf } from "../schema/urls.ts";
import { builtScript } from "./built-files.ts";
import { CLEAN, wrongUse } from "./exit.ts";
import { assetsOf, localFileOf } from "./local-files.ts";
import { loadShowable } from "./showable.ts";

interface EmbedOptions {
  name?: string;
  script?: string;
  /** The markup holds a fitted script. */
  isInline: boolean;
}

/** Prints the markup alone to standard output, so that a site's build can take it as it is. */
export function embed(path: string, { name, script, isInline }: EmbedOptions): number {
  if (isInline && script !== undefined) throw wrongUse("--inline puts the script in the markup; leave out --script.");
  const scriptUrl = script ?? SCRIPT_FILE;
  if (scriptUrl.trim() === "" || !/^(https?)?$/.test(schemeOf(scriptUrl)) || !isWellFormed(scriptUrl)) {
    throw wrongUse(`--script takes the script's web address, such as /js/${SCRIPT_FILE}, not "${scriptUrl}".`);
  }
  if (name?.trim() === "") throw wrongUse("--name takes the name under which a form submits the choices.");
  const config = loadShowable(path);
  const { $schema: _schema, ...shown } = config;
  console.log(
    isInline ? makeOnePasteIn("paint", builtScript(), shown, { name }) : makeEmbed(shown, { name, scriptUrl }),
  );
  const relative = new Set(assetsOf(config).flatMap(({ url }) => (localFileOf(url, path) ? url : [])));
  if (relative.size > 0) {
    console.error(`A browser will look for these beside the page, and not beside ${path}: ${listed([...relative])}.`);
  }
  return CLEAN;
}
