import { isScalar, LineCounter, parseAllDocuments, visit } from "yaml";
import { Refusal } from "../refusal.ts";
import { quoted } from "../wording.ts";

/** YAML allows only plain spaces in an indent and after a key, but editors and web pages put others there. */
function tidySpaces(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ")
    .replace(/^[\t ]+/gm, (indent) => indent.replaceAll("\t", "  "));
}

/** What a YAML text holds, as JSON would. Several documents make one list. */
export function parseYaml(text: string, subject: string): { value: unknown; warnings: string[] } {
  const lineCounter = new LineCounter();
  const lineOf = (offset = 0): string => `Line ${lineCounter.linePos(offset).line}`;
  const refusal = (details: string[]): Refusal => new Refusal(`${subject} cannot be read as YAML.`, details);
  // The library's own check for repeated keys compares each with every other.
  const documents = parseAllDocuments(tidySpaces(text), {
    lineCounter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw refusal([`${lineOf(error.pos[0])}: ${error.message}.`]);

  const warnings: string[] = [];
  const values = documents.map((document): unknown => {
    visit(document, {
      Map(_key, { items }) {
        const seen = new Set<unknown>();
        for (const key of items.map((pair) => pair.key).filter(isScalar)) {
          const warning = `${quoted(String(key.source))} is set twice, and the last one counts.`;
          if (seen.has(key.source)) warnings.push(`${lineOf(key.range?.[0])}: ${warning}`);
          seen.add(key.source);
        }
      },
      // 007, 1.10 and 0x1F are a code or a label as they stand.
      Scalar(_key, node) {
        if (typeof node.value === "number" && String(node.value) !== node.source) node.value = node.source;
      },
    });
    try {
      // Through JSON, which cannot hold a value that contains itself.
      return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 })));
    } catch {
      throw refusal(["An alias (*name) has no anchor, contains itself, or repeats too much. Write its value out."]);
    }
  });
  const filled = values.filter((value) => value !== null);
  return { value: filled.length === 1 ? filled[0] : filled, warnings: warnings.slice(0, 5) };
}
