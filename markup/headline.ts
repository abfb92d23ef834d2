// A headline in the middle of the bubbles, with all the CSS that it takes. Its words are the picker's question.
import type { Config } from "../schema/types.ts";
import { inkOn } from "./first-paint/css.ts";
import { fillOf } from "./first-paint/look.ts";
import { HEADLINE, HEADLINE_CLASS, HERO_CLASS } from "./headline-class.ts";
import { pasteableText } from "./inert.ts";

export const STAND_IN_WORDS = "Your headline";

export const hasHeadline = ({ layout }: Config): boolean => layout?.avoid === HEADLINE;

/** On a panel, the page's text colour may not read. */
function inkOf({ theme: { panel = "transparent", dark } = {} }: Config): string {
  if (panel === "transparent") return "";
  const { a, b = a } = fillOf(panel, dark?.panel);
  return `;color:${inkOn(`color-mix(in srgb,${a},${b})`)}`;
}

/** The font and weight are those of the page's headings. */
export function headlineCss(config: Config): string {
  return (
    `.${HERO_CLASS}{position:relative;width:100%;container-type:inline-size}` +
    `.${HERO_CLASS} ${HEADLINE}${HEADLINE}{position:absolute;inset:0;width:fit-content;height:fit-content;max-width:min(11em,62%);margin:auto!important;padding:0;` +
    `font-size:clamp(26px,5.4cqw,60px);line-height:1.1;text-align:center;text-wrap:balance;overflow-wrap:break-word${inkOf(config)}}` +
    // Until the script comes, the bubbles do not know of the headline.
    `.${HERO_CLASS} bubble-picker:not(:defined){opacity:.2}`
  );
}

const wordsOf = ({ label = STAND_IN_WORDS }: Config): string => pasteableText(label);

/** `code` is the picker's. */
export function withHeadline(config: Config, code: string): string {
  if (!hasHeadline(config)) return code;
  const headline = `<h1 class="${HEADLINE_CLASS}" dir="auto">${wordsOf(config)}</h1>`;
  return `<div class="${HERO_CLASS}">\n<style>${headlineCss(config)}</style>\n${headline}\n${code}\n</div>`;
}

/** The same in WordPress's blocks, where the headline can be edited like any other. */
export function withHeadlineBlocks(config: Config, block: string): string {
  if (!hasHeadline(config)) return block;
  return `<!-- wp:group {"className":"${HERO_CLASS}"} --><div class="wp-block-group ${HERO_CLASS}">
${block}
<!-- wp:heading {"level":1,"className":"${HEADLINE_CLASS}"} --><h1 class="wp-block-heading ${HEADLINE_CLASS}">${wordsOf(config)}</h1><!-- /wp:heading -->
<!-- wp:html --><style>${headlineCss(config)}</style><!-- /wp:html -->
</div><!-- /wp:group -->`;
}
