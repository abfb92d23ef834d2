// A file that is not Unicode does not name its code page, so the reader takes it for Windows-1252.

import { isUtf8 } from "node:buffer";
import { CODE_PAGES, decodeAs } from "../lists/read/code-pages.ts";
import { tryCodePages } from "../lists/read/try-code-pages.ts";
import { parseJson } from "../schema/parse.ts";
import { problem, show } from "../schema/problem.ts";
import type { Problem } from "../schema/types.ts";

/** What other alphabets leave when read that way: a run of accents, Shift JIS lead bytes, or unassigned bytes. */
const GARBLE = /[\u00a1-\u00ff]{4}|[‚ƒ].[‚ƒ]|[\u0080-\u009f]/;
/** In these the second byte of a character can be that of a backslash, which breaks the JSON around it. */
const HIDE_BACKSLASHES = ["shift_jis", "gbk", "big5"] as const;

const isUnicode = (bytes: Buffer): boolean => isUtf8(bytes) || bytes.includes(0);

const MEND = "save it as UTF-8";

/** For a file that is no JSON as it is read, but would be in its own code page. It replaces the syntax error. */
export function findBreakingCodePage(bytes: Buffer, problems: Problem[]): Problem | undefined {
  const [first] = problems;
  if (first?.code !== "syntax" || isUnicode(bytes)) return undefined;
  const found = tryCodePages(bytes).find(({ codePage }) => {
    const text = HIDE_BACKSLASHES.some((each) => each === codePage) ? decodeAs(bytes, codePage) : "";
    return !text.includes("\ufffd") && parseJson(text).value !== undefined;
  });
  if (!found) return undefined;
  const { line, column, path } = first;
  const rest = `cannot be read, because the file is ${nameOf(found.codePage)}, and not UTF-8; ${MEND}`;
  return { ...problem("wrong-encoding", path, rest), line, column };
}

function nameOf(codePage: keyof typeof CODE_PAGES): string {
  const name =
    codePage === "shift_jis"
      ? "Shift-JIS"
      : codePage.replace(/^windows/, "Windows").replace(/^(gbk|euc|koi|iso).*/, (id) => id.toUpperCase());
  return `most likely in ${name} (${CODE_PAGES[codePage]})`;
}

/** The first text that shows the guess to be wrong. */
export function findMisreadText(bytes: Buffer, text: string): Problem[] {
  if (isUnicode(bytes)) return [];
  const likeliest = tryCodePages(bytes)[0]?.codePage ?? "windows-1252";
  const isWestern = likeliest === "windows-1252";
  // A short word in these may leave no run of garble, and yet no other reading makes sense of it.
  const garble = likeliest === "shift_jis" ? /\P{ASCII}/u : GARBLE;
  const found: Problem[] = [];
  parseJson(text, (path, _from, _start, _end, value) => {
    if (found.length > 0 || typeof value !== "string" || !garble.test(value)) return;
    const cause = isWestern ? "not UTF-8" : `${nameOf(likeliest)}, and not UTF-8`;
    found.push(
      problem("wrong-encoding", path, `reads as ${show(value)}, because the file is ${cause}; ${MEND}`, false),
    );
  });
  return found;
}

/** A rewrite makes the guess final, so the user is told. */
export function encodingNotice(bytes: Buffer): string {
  return isUnicode(bytes) ? "" : " Bytes that were not UTF-8 were read as Windows-1252; check the accented letters.";
}
