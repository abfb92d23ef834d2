// Apart from the names of the code pages, so that only the readers load chardet.
import { analyse } from "chardet";
import { CODE_PAGES, type CodePage, type CodePageTrial, decodeAs } from "./code-pages.ts";

/** chardet names the ISO twin of a Windows code page where it can. UTF-8 with stray bytes is repaired as Western. */
const READ_AS: Record<string, CodePage> = {
  "UTF-8": "windows-1252",
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254",
  GB18030: "gbk",
};
/** chardet goes by frequencies, so it takes a lone "Crème" for Czech. */
const FEWEST_TELLING_BYTES = 8;
/** What chardet gives any code page that is merely possible. */
const NO_EVIDENCE = 10;
/** chardet does not know Mac Roman, and an English header outweighs a short list. So a garbled reading goes last. */
const GARBLE =
  /[\ufffd\x80-\x9f\p{Co}ƒˆ˜†‡‰‹¤¦¨¬¯¸]|\p{Ll}(?![A-Z])\p{Lu}|[\xc0-\u024f]{4}|[\uff61-\uff9f]{2}|\p{L}[¡-³¹-¿]\p{L}|[a-z]\p{sc=Han}[a-z]|\p{sc=Latin}[\u0370-\u06ff]/gu;

function isUnicode(bytes: Uint8Array): boolean {
  const [first, second] = bytes;
  const marked = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  if (marked || (first === 0xef && second === 0xbb) || bytes.includes(0)) return true;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The code pages that a file may be in, likeliest first. Empty when the file is Unicode and so needs no question. */
export function tryCodePages(bytes: Uint8Array): CodePageTrial[] {
  if (isUnicode(bytes)) return [];
  const telling = bytes.findIndex((byte) => byte > 0x7f);
  const start = bytes.lastIndexOf(0x0a, telling) + 1;
  const part = bytes.length > 100_000 ? bytes.subarray(start, telling + 100_000) : bytes;
  const evidence = part.filter((byte) => byte > 0x7f).length;
  const detected = analyse(part)
    .filter(({ confidence }) => confidence > NO_EVIDENCE)
    .map(({ name }) => READ_AS[name] ?? name.toLowerCase());
  const order = [...(evidence < FEWEST_TELLING_BYTES ? ["windows-1252"] : []), ...detected, ...Object.keys(CODE_PAGES)];
  return [...new Set(order)]
    .filter((name): name is CodePage => name in CODE_PAGES)
    .map((codePage) => {
      const text = decodeAs(part, codePage);
      const cells = [...new Set(text.split(/[\t\r\n;,"|]/).filter((cell) => /\P{ASCII}/u.test(cell)))];
      const isGarbled = (text.match(GARBLE)?.length ?? 0) > evidence / 100;
      return { codePage, sample: [...cells.slice(0, 3).join(", ")].slice(0, 32).join(""), isGarbled };
    })
    .sort((a, b) => Number(a.isGarbled) - Number(b.isGarbled))
    .map(({ codePage, sample }) => ({ codePage, sample }));
}
