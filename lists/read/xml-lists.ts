// Lists in XML: an OPML outline, a WordPress export's categories, or any elements that repeat.
import { MAX_NESTING } from "../../schema/limits.ts";
import { TEXT_HEADING } from "../cells/headings.ts";
import { type Sheet, toRows } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { count, listed, quoted } from "../wording.ts";
import { decodeEntities, gapFor, isStyleTag, wordsOfHtml } from "./html-text.ts";
import type { JsonObject } from "./json-values.ts";
import { limitParts, limitSheets } from "./limits.ts";
import { parseXml, unescapeXml } from "./xml.ts";

interface Element {
  tag: string;
  attributes: Record<string, string>;
  /** Its own, before, between and after its children. */
  text: string;
  children: Element[];
}

const plainName = (name: string): string => name.slice(name.indexOf(":") + 1);
const childrenOf = (element: Element | undefined, tag: string): Element[] =>
  element?.children.filter((child) => child.tag === tag) ?? [];
const textOf = (element: Element, tag: string): string => childrenOf(element, tag)[0]?.text ?? "";

/** An element that is still being read. `sentence` is its text with that of any `<b>` or the like inside it. */
type Open = { element: Element; sentence: string };

function finish({ element, sentence }: Open): void {
  if (element.children.length === 0) return;
  // Spaces and commas only stand between the children.
  if (!/[^\s\p{P}]/u.test(element.text)) element.text = "";
  else Object.assign(element, { text: sentence, children: element.children.filter(({ tag }) => !isStyleTag(tag)) });
}

function readElements(xml: string, subject: string): Element | undefined {
  const top: Element = { tag: "", attributes: {}, text: "", children: [] };
  const open: Open[] = [{ element: top, sentence: "" }];
  let parts = 0;
  parseXml(xml, subject, {
    open(tag, given) {
      if (open.length > MAX_NESTING) throw new Refusal(`${subject} nests over ${MAX_NESTING} levels deep.`);
      limitParts(++parts, "XML");
      const own = Object.entries(given()).filter(([name]) => !/^(xmlns|xsi:)/.test(name));
      const attributes = Object.fromEntries(own.map(([name, value]) => [plainName(name), unescapeXml(value)]));
      const element = { tag, attributes, text: "", children: [] };
      open.at(-1)?.element.children.push(element);
      open.push({ element, sentence: "" });
    },
    text(text) {
      const inner = open.at(-1);
      if (!inner) return;
      inner.element.text += text;
      inner.sentence += text;
    },
    close(tag) {
      const [inner, outer] = [open.pop(), open.at(-1)];
      if (!inner || !outer) return;
      finish(inner);
      outer.sentence += isStyleTag(tag) ? gapFor(tag) + inner.sentence : " ";
    },
  });
  return top.children[0];
}

/** OPML holds its texts as HTML. What stands under a comment is part of the comment. */
function readOutline(body: Element | undefined): { value: JsonObject[]; leftOut: string[] } {
  const comments: string[] = [];
  const entriesOf = (parent: Element | undefined): JsonObject[] =>
    childrenOf(parent, "outline").flatMap((outline) => {
      const { text, title, htmlUrl, url, xmlUrl, _note: note, description, isComment } = outline.attributes;
      const label = wordsOfHtml(text || title || "");
      if (isComment === "true") {
        comments.push(quoted(label));
        return [];
      }
      const link = htmlUrl || url || xmlUrl;
      return { label, link, description: wordsOfHtml(note ?? description ?? ""), children: entriesOf(outline) };
    });
  const value = entriesOf(body);
  const leftOut = `${count(comments.length, "comment")}, with anything below: ${listed(comments)}.`;
  return { value, leftOut: comments.length > 0 ? [leftOut] : [] };
}

/** A sheet for each taxonomy. Parents are named by slug, and a slug is what the site's pages are tagged with. */
function termsOf(channel: Element | undefined): Sheet[] {
  const grids = new Map<string, string[][]>();
  const add = (taxonomy: string, term: Element, tags: string[]): void => {
    // WordPress keeps names as HTML, and slugs as parts of an address.
    const [name = "", ...slugs] = tags.map((tag) => textOf(term, tag));
    const cells = [decodeEntities(name), ...slugs.map((slug) => new URLSearchParams(`slug=${slug}`).get("slug") ?? "")];
    if (name !== "") grids.get(taxonomy)?.push(cells) ?? grids.set(taxonomy, [cells]);
  };
  for (const term of childrenOf(channel, "category")) {
    add("Categories", term, ["cat_name", "category_nicename", "category_parent"]);
  }
  for (const term of childrenOf(channel, "tag")) add("Tags", term, ["tag_name", "tag_slug"]);
  for (const term of childrenOf(channel, "term")) {
    const taxonomy = textOf(term, "term_taxonomy");
    const isListed =
      (taxonomy === "category" && grids.has("Categories")) || (taxonomy === "post_tag" && grids.has("Tags"));
    if (!isListed && !/^(nav_menu|wp_.*|post_format|product_(type|visibility))$/.test(taxonomy)) {
      add(taxonomy, term, ["term_name", "term_slug", "term_parent"]);
    }
  }
  // An export of posts alone names its terms only on the posts.
  if (grids.size === 0) {
    const seen = new Set<string>();
    for (const { text, attributes } of childrenOf(channel, "item").flatMap((item) => childrenOf(item, "category"))) {
      const { domain = "category", nicename = "" } = attributes;
      const [taxonomy, cells] = [
        { category: "Categories", post_tag: "Tags" }[domain] ?? domain,
        [decodeEntities(text), nicename],
      ];
      if (!seen.has(`${domain} ${nicename}`)) grids.get(taxonomy)?.push(cells) ?? grids.set(taxonomy, [cells]);
      seen.add(`${domain} ${nicename}`);
    }
  }
  limitSheets(grids.size);
  return [...grids].map(([name, grid]) => ({
    name,
    rows: toRows(grid),
    headings: ["Name", "Id", "Parent"],
    holdsRecords: true,
  }));
}

/** The tags that repeat among siblings or stand inside their like. They make a list wherever they are, even of one. */
function findListTags({ tag, children }: Element, found = new Set<string>()): Set<string> {
  const seen = new Set([tag]);
  for (const child of children) {
    if (seen.has(child.tag)) found.add(child.tag);
    seen.add(child.tag);
    findListTags(child, found);
  }
  return found;
}

function toValue({ attributes, text, children }: Element, listTags: Set<string>): unknown {
  const members = new Map<string, unknown>(Object.entries(attributes));
  if (members.size + children.length === 0) return text;
  const isTextTaken = members.has("text") || children.some(({ tag }) => tag === "text");
  if (text.trim() !== "") members.set(isTextTaken ? TEXT_HEADING : "text", text);
  for (const child of children) {
    const [value, earlier] = [toValue(child, listTags), members.get(child.tag)];
    if (Array.isArray(earlier) && listTags.has(child.tag)) earlier.push(value);
    else members.set(child.tag, listTags.has(child.tag) ? [value] : value);
  }
  const [only] = members.values();
  return members.size === 1 && Array.isArray(only) ? only : Object.fromEntries(members);
}

/** Sheets where the format says what the columns are, and otherwise a value as JSON would hold it. */
export function readXmlLists(
  xml: string,
  subject: string,
): { sheets: Sheet[] } | { value: unknown; leftOut?: string[] } {
  const root = readElements(xml, subject);
  if (!root) return { value: null };
  if (root.tag === "opml") return readOutline(childrenOf(root, "body")[0]);
  const [channel] = childrenOf(root, "channel");
  if (root.tag === "rss" && childrenOf(channel, "wxr_version").length > 0) {
    const sheets = termsOf(channel);
    if (sheets.length > 0) return { sheets };
    throw new Refusal(`${subject} is a WordPress export with no categories or tags. Export “All content” instead.`);
  }
  if (root.tag === "Workbook") throw new Refusal(`${subject} is an Excel 2003 XML sheet. Save it as xlsx or CSV.`);
  return { value: toValue(root, findListTags(root)) };
}
