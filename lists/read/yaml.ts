import {
  type Document,
  isAlias,
  isNode,
  isScalar,
  Lexer,
  LineCounter,
  type Node,
  parseAllDocuments,
  visit,
} from "yaml";
import { MAX_NESTING } from "../../schema/limits.ts";
import { Refusal } from "../refusal.ts";
import { quoted } from "../wording.ts";
import { Budget, limitParts } from "./limits.ts";

/** What a value costs apart from its text, in characters. */
const VALUE_WEIGHT = 30;

/** YAML allows only plain spaces in an indent and after a key, but editors and web pages put others there. */
function tidySpaces(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ")
    .replace(/^[\t ]+/gm, (indent) => indent.replaceAll("\t", "  "));
}

/**
 * Puts each anchor's value in the place of its aliases. The library's own limit counts neither empty lists nor
 * merges, and it searches the document for every alias.
 */
function expandAliases(document: Document, budget: Budget, refuse: (node: Node, fault: string) => never): void {
  const anchors = new Map<string, Node>();
  visit(document, (_key, node, path) => {
    if (!isNode(node)) return undefined;
    budget.addText(VALUE_WEIGHT + path.length + (isScalar(node) ? (node.source?.length ?? 0) : 0));
    // A level of a map is two steps: the map and its pair.
    if (path.length > 2 * MAX_NESTING) refuse(node, `It contains itself, or nests over ${MAX_NESTING} levels deep`);
    if (isAlias(node)) return anchors.get(node.source) ?? refuse(node, `The alias *${node.source} has no anchor`);
    if (node.anchor) anchors.set(node.anchor, node);
    node.anchor = undefined;
    return undefined;
  });
}

/** What a YAML text holds, as JSON would. Several documents make one list. */
export function parseYaml(text: string, subject: string): { value: unknown; warnings: string[] } {
  const lineCounter = new LineCounter();
  const lineOf = (offset = 0): string => `Line ${lineCounter.linePos(offset).line}`;
  const refusal = (details: string[]): Refusal => new Refusal(`${subject} cannot be read as YAML.`, details);
  const tidied = tidySpaces(text);
  let parts = 0;
  for (const _part of new Lexer().lex(tidied)) limitParts(++parts, "YAML");
  // The library's own check for repeated keys compares each with every other.
  const documents = parseAllDocuments(tidied, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw refusal([`${lineOf(error.pos[0])}: ${error.message}.`]);

  const warnings: string[] = [];
  const budget = new Budget(text.length);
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
    expandAliases(document, budget, (node, fault) => {
      throw refusal([`${lineOf(node.range?.[0])}: ${fault}.`]);
    });
    try {
      // Through JSON, which makes text of dates and other tagged values.
      return JSON.parse(JSON.stringify(document.toJS()));
    } catch (error) {
      throw refusal([`${(error as Error).message}.`]);
    }
  });
  const filled = values.filter((value) => value !== null);
  return { value: filled.length === 1 ? filled[0] : filled, warnings: warnings.slice(0, 5) };
}
