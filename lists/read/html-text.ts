// The words of a label that is written as HTML.
import MarkdownIt from "markdown-it";

/** Other tags may be what a label is about, and stay. */
const STYLE_TAGS = "a|b|br|code|del|em|font|i|img|kbd|mark|p|s|small|span|strike|strong|sub|sup|u";
const STYLE_NAME = new RegExp(`^(${STYLE_TAGS})$`, "i");
const MARKUP = new RegExp(`</?(${STYLE_TAGS})(?=[\\s/>])[^<>]*>|<!--[^<>]*-->`, "gi");
const { unescapeAll } = new MarkdownIt().utils;

export const isStyleTag = (name: string): boolean => STYLE_NAME.test(name);

/** What is left where a tag stood: a space for one that starts a line, and otherwise nothing. */
export const gapFor = (name: string): string => (/^(br|p)$/i.test(name) ? " " : "");

export const decodeEntities = (html: string): string => html.replace(/&#?\w{1,32};/g, (entity) => unescapeAll(entity));

export const wordsOfHtml = (html: string): string =>
  decodeEntities(html.replace(MARKUP, (_, name = "") => gapFor(name)));
