// A Markdown text as the lines that matter to a list. markdown-it reads it; what is added here is that people also
// write lists with "•" or "a)", and nest them by whatever indent looks right.
import MarkdownIt, { type Env, type Token } from "markdown-it";
import { tidyText } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { isStyleTag } from "./html-text.ts";
import { limitParts } from "./limits.ts";
import { indentOf, MARKER } from "./list.ts";

export interface Inline {
  /** Without markup. */
  text: string;
  /** The words that open the line in bold or as a link, where others follow them. */
  lead?: string;
  /** Whether a dash or the like sets the lead off from what follows, which is then its explanation. */
  isSetOff?: boolean;
  isBold: boolean;
  link: string;
  image: string;
}

export interface Block {
  kind: "heading" | "bullet" | "plain" | "table";
  /** Its line's number. */
  number: number;
  /** Headings rank from 1 to 6; whatever else ranks below them, by its indent. */
  rank: number;
  /** One, or one for each cell of a table's row. */
  cells: Inline[];
  /** The headings of a row's table, a line each. */
  header?: string;
}

const BELOW_HEADINGS = 10;
const FRONT_MATTER = /^\s*---\n(\w+:.*\n)(.*\n){0,50}?---(?=\n|$)/;
/** As many as an item of a list has. */
const PARTS_OF_A_LINE = 5;
const MOST_LEVELS = 50;
const DECORATION = /^\s*([-*_=] *){3,}$/;
const TICK_BOX = /^\[[ xX]\] +/;
const SETS_OFF = /^[-–—:(|·•]/;

const isStyleOrComment = (tag: string): boolean => tag.startsWith("<!--") || isStyleTag(/\w+/.exec(tag)?.[0] ?? "");

// An indent makes a child here, and never code. Inline markup is read line by line, once the lines are known.
const blockParser = new MarkdownIt({ html: true, maxNesting: 2 * MOST_LEVELS + 10 }).disable(["code", "inline"]);
// The parser drops whatever follows too deep a list, and fills short rows of a table with cells of its own.
blockParser.block.State = class extends blockParser.block.State {
  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    limitParts(this.tokens.length, "Markdown");
    // A level is a list and its item.
    if (this.level > 2 * MOST_LEVELS + 2) {
      throw new Refusal(`The list nests over ${MOST_LEVELS} levels deep at line ${this.line + 1}. Indent it less.`);
    }
    return super.push(type, tag, nesting);
  }
};
const inlineParser = new MarkdownIt({ html: true, linkify: true });
// Addresses are kept as written. Whether one may be used is decided where it becomes a link or a picture.
for (const parser of [blockParser, inlineParser]) parser.normalizeLink = (url) => url;

function readInline(source: string, references: Env): Inline {
  const inline: Inline = { text: "", isBold: false, link: "", image: "" };
  /** Each run of plain text, and each outermost span of markup. */
  const parts: { type: string; text: string }[] = [];
  for (const token of inlineParser.parseInline(source.trim(), references)[0]?.children ?? []) {
    const { type, content, level, nesting } = token;
    if (level === 0 && nesting >= 0) parts.push({ type, text: "" });
    if (type === "link_open") inline.link ||= String(token.attrGet("href"));
    // A picture after the words is a badge.
    else if (type === "image" && parts.every(({ text }) => text.trim() === "")) {
      inline.image ||= String(token.attrGet("src"));
    }
    const isGap = type.endsWith("break") || (type === "html_inline" && isStyleOrComment(content));
    const part = parts.at(-1);
    if (part && type !== "image") part.text += isGap ? " " : content;
  }
  const [first, ...others] = parts.slice(parts.findIndex(({ text }) => text.trim() !== ""));
  const [lead, after] = [first?.text ?? "", others.map(({ text }) => text).join("")];
  const [name, rest] = [tidyText(lead), tidyText(after)];
  inline.text = tidyText(lead + after);
  inline.isBold = first?.type === "strong_open" && /^:?$/.test(rest);
  if (rest === "" || !["link_open", "strong_open", "code_inline"].includes(first?.type ?? "")) return inline;
  inline.isSetOff = name.endsWith(":") || SETS_OFF.test(rest);
  if (inline.isSetOff || /^[\s,]/.test(after)) inline.lead = name.replace(/:$/, "");
  return inline;
}

class BlockReader {
  readonly blocks: Block[] = [];
  /** For each line, whether it went into a block. */
  readonly isRead: boolean[] = [];
  readonly #lines: string[];
  readonly #references: Env = {};
  #header: string | undefined;

  constructor(text: string) {
    this.#lines = text.split("\n");
    const tokens = blockParser.parse(text, this.#references);
    for (const [at, { type, tag, map, content }] of tokens.entries()) {
      const [line = 0, inner] = [map?.[0], tokens[at + 1]?.content ?? ""];
      if (type === "heading_open") this.#addHeading(inner, line, Number(tag.slice(1)));
      else if (type === "paragraph_open") this.#addLines(inner, line, tokens[at - 1]?.type === "list_item_open");
      else if (type === "html_block" && !/^\s*<(!--|script|style)/i.test(content)) this.#addLines(content, line, false);
      else if (type === "tr_open") this.#addRow(tokens, at, line);
      else continue;
      for (let each = line; each < (map?.[1] ?? 0); each++) this.isRead[each] = true;
    }
  }

  #add(kind: Block["kind"], source: string, line: number, level?: number): void {
    limitParts(PARTS_OF_A_LINE * this.blocks.length, "Markdown");
    const indent = indentOf(this.#lines[line]?.replace(/^( {0,3}> ?)+/, "") ?? "");
    const cells = [readInline(source, this.#references)];
    this.blocks.push({ kind, number: line + 1, rank: level ?? BELOW_HEADINGS + 2 * indent + 1, cells });
  }

  /** An underline makes a heading of the one line above it, as those before may be the end of a list. */
  #addHeading(content: string, line: number, level: number): void {
    const lines = content.split("\n");
    const last = lines.pop() ?? "";
    this.#addLines(lines.join("\n"), line, false);
    if (MARKER.test(last) && this.#lines[line]?.includes("#") === false)
      this.#addLines(last, line + lines.length, false);
    else this.#add("heading", last, line + lines.length, level);
  }

  /** A line is a block of its own, unless it carries on the sentence of a list item. */
  #addLines(content: string, line: number, opensItem: boolean): void {
    const lines = content.split("\n");
    const carriesOn = (at: number): boolean =>
      indentOf(this.#lines[line + at] ?? "") > 0 &&
      !MARKER.test(lines[at] ?? "") &&
      (/^\s*[\p{Ll}&(]/u.test(lines[at] ?? "") || /(,|&| and| of| the)$/.test(lines[at - 1] ?? ""));
    for (let at = 0, end = 1; at < lines.length; at = end++) {
      const isItem = opensItem && at === 0;
      while (isItem && end < lines.length && carriesOn(end)) end++;
      const text = lines.slice(at, end).join("\n");
      if (isItem) this.#add("bullet", text.replace(TICK_BOX, ""), line);
      else if (text.trim() === "" || DECORATION.test(text)) continue;
      else this.#add(MARKER.test(text) ? "bullet" : "plain", text.replace(MARKER, ""), line + at);
    }
  }

  #addRow(tokens: Token[], start: number, line: number): void {
    const cells: Inline[] = [];
    // A cell is three tokens: its opening, its content and its closing.
    for (let at = start + 2; tokens[at - 1]?.nesting === 1; at += 3) {
      cells.push(readInline(tokens[at]?.content ?? "", this.#references));
    }
    if (tokens[start - 1]?.type === "thead_open") this.#header = cells.map(({ text }) => text).join("\n");
    else this.blocks.push({ kind: "table", number: line + 1, rank: BELOW_HEADINGS + 1, cells, header: this.#header });
  }
}

/** `unread` numbers the lines that have words and gave no block: front matter, code, comments and link definitions. */
export function readBlocks(text: string): { blocks: Block[]; unread: number[] } {
  const { blocks, isRead } = new BlockReader(text.replace(FRONT_MATTER, (part) => part.replace(/[^\n]+/g, "")));
  const unread = text.split("\n").flatMap((line, at) => (!isRead[at] && /\p{L}/u.test(line) ? at + 1 : []));
  return { blocks, unread };
}
