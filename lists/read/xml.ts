import { Parser } from "saxen";
import { Refusal } from "../refusal.ts";
import { quoted } from "../wording.ts";
import type { Zip } from "./zip.ts";

/** Tags are named without their prefix. Attributes are parsed only when asked for, and are still escaped. */
export interface XmlHandlers {
  open(tag: string, attributes: () => Record<string, string>, fullName: string): void;
  close?(tag: string, fullName: string): void;
  text?(text: string): void;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const LAST_CHARACTER = 0x10ffff;

/** Its message is the reference, such as `&#x110000;`. */
class NoCharacter extends Error {}

/** saxen's own decoder cuts a character above U+FFFF, such as an emoji, to 16 bits. */
export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name = "") => {
    if (!code) return ENTITIES[name] ?? whole;
    if (Number(`0${code}`) > LAST_CHARACTER) throw new NoCharacter(whole);
    return String.fromCodePoint(Number(`0${code}`));
  });
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

function createParser(handlers: XmlHandlers): Parser {
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => handlers.open(withoutPrefix(name), attributes, name));
  parser.on("closeTag", (name) => handlers.close?.(withoutPrefix(name), name));
  parser.on("text", (text) => handlers.text?.(unescapeXml(text)));
  parser.on("cdata", (text) => handlers.text?.(text));
  return parser;
}

export function parseXml(xml: string, subject: string, handlers: XmlHandlers): void {
  const parser = createParser(handlers);
  const refusal = (line: number, fault: string): Refusal =>
    new Refusal(`${subject} is XML with a fault, or is cut short.`, [`Line ${line}: ${fault}.`]);
  parser.on("error", ({ message }, place) => {
    throw refusal(place().line + 1, message);
  });
  try {
    parser.parse(xml);
  } catch (error) {
    if (!(error instanceof NoCharacter)) throw error;
    const line = xml.slice(0, xml.indexOf(error.message)).split("\n").length;
    throw refusal(line, `${quoted(error.message)} stands for no character. Correct or remove it`);
  }
}

/** Reads an entry as it is unpacked, so that it is never in memory whole. */
export function readXml(zip: Zip, path: string, handlers: XmlHandlers, onBytes?: (bytes: number) => void): void {
  const parser = createParser(handlers);
  let decoder: TextDecoder | undefined;
  zip.stream(path, (piece) => {
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : "utf-8");
    parser.write(decoder.decode(piece, { stream: true }));
    onBytes?.(piece.length);
  });
  parser.end();
}

/** Gathers the text of a string or a cell from its runs, without the phonetic guides of Japanese. */
export class TextRuns {
  #text = "";
  #isInRun = false;
  #isInGuide = false;

  open(tag: string): void {
    if (tag === "rPh") this.#isInGuide = true;
    this.#isInRun = (tag === "t" || tag === "v") && !this.#isInGuide;
  }

  close(tag: string): void {
    if (tag === "rPh") this.#isInGuide = false;
    this.#isInRun = false;
  }

  add(text: string): void {
    if (this.#isInRun) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    // The format's own escape, for characters that XML cannot hold.
    const character = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
    return text.includes("_x") ? text.replace(/_x([\dA-Fa-f]{4})_/g, character) : text;
  }
}
