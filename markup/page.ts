import type { Config } from "../schema/types.ts";
import { fitScript, isFittable, type Script } from "./fit.ts";
import { gutterOf } from "./gutter.ts";
import { hasHeadline, withHeadline } from "./headline.ts";
import { attribute, escapeHtml, inertScript } from "./inert.ts";
import { featuresIn, makeElement, SCRIPT_FILE } from "./snippet.ts";

/** The language and direction of a config's own words, where they are known. */
export interface PageLanguage {
  lang?: string;
  dir?: string;
}

interface PageOptions extends PageLanguage {
  isBeside?: boolean;
}

/**
 * A page that shows the picker. The script is inside it, unless `isBeside` says that it is a file.
 * The config is always inside, because a page opened from disk may not fetch one.
 */
export function makePage(config: Config, script: Script, { lang, dir, isBeside }: PageOptions = {}): string {
  // A picker that shows its question needs no second copy of it.
  const heading =
    config.label && !config.layout?.showLabel && !hasHeadline(config)
      ? `\n      <h1 dir="auto">${escapeHtml(config.label)}</h1>`
      : "";
  const source = isBeside
    ? ` src="${SCRIPT_FILE}">`
    : `>${inertScript(fitScript(script, featuresIn("paint", config)))}`;
  // A guess of English would pick an English translation over the config's own words.
  const language = lang || (config.translations?.en ? "" : "en");
  return `<!doctype html>
<html${attribute("lang", language)}${attribute("dir", dir === "rtl" ? dir : "")}>
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${escapeHtml(config.label ?? "Bubble Picker")}</title>
    <link rel="icon" href="data:,">
    <style>
      body { display: grid; align-content: center; min-height: 100vh; margin: 0; font-family: system-ui, sans-serif; }
      main { box-sizing: border-box; width: 100%; max-width: 1100px; margin: 0 auto; padding: ${gutterOf(config)}px; }
      h1 { margin: 24px 16px 16px; font-size: 28px; line-height: 36px; text-align: center; overflow-wrap: anywhere; }
    </style>
  </head>
  <body>
    <main>${heading}
      ${withHeadline(config, makeElement(config, { isFitted: isFittable(script) }))}
    </main>
    <script${source}</script>
  </body>
</html>
`;
}
