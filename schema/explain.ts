import { DEFAULTS } from "./defaults.ts";
import { TYPE_LISTS } from "./generated/rules.ts";
import { countCharacters } from "./limits.ts";
import { childPath, problem, show } from "./problem.ts";
import type { Fault, Rule } from "./rule.ts";
import { suggest } from "./suggest.ts";
import type { Problem } from "./types.ts";

const TYPE_NAMES: Record<string, string> = {
  string: "text in quotes",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "an object in { }",
};

function range(least = 0, most = 0): string {
  return least === most ? `${most}` : `${least} to ${most}`;
}

function unknownKey(path: string, key: string, rule: Rule): Problem {
  const known = Object.keys(rule.properties ?? {});
  const home = Object.entries(DEFAULTS).find(
    ([, section]) => Object.keys(section).includes(key) && section !== DEFAULTS.label,
  );
  const meant = suggest(key, known);
  let mend = known.includes("data") ? 'remove it, or move it into "data"' : "remove it";
  if (home && !known.includes("data")) mend = `it belongs in ${home[0] === "item" ? "an item" : show(home[0])}`;
  else if (meant) mend = `did you mean ${show(meant)}?`;
  return problem("unknown-key", childPath(path, key), `is not an option; ${mend}`, false);
}

export function explain(...[keyword, path, rule, value, key = ""]: Fault): Problem {
  const invalid = (state: string, mend: string, code = "invalid-value"): Problem =>
    problem(code, path, `${state}; use ${mend}`);
  const is = `is ${show(value)}`;

  if (keyword === "unknown") return unknownKey(path, key, rule);
  if (keyword === "required") {
    const example = { label: '"Peru"', items: '["A", "B"]', url: '"list.csv"' }[key] ?? '["gold", "tomato"]';
    return problem("missing-key", childPath(path, key), `is missing; add "${key}": ${example}`);
  }
  if (keyword === "color") return invalid(is, 'a CSS colour, such as "tomato" or "#0e56ff"', "invalid-color");
  if (keyword === "minLength") return invalid("is empty", "some text");
  if (keyword === "maxLength") {
    return invalid(`has ${countCharacters(value as string)} characters`, `${rule.maxLength} at most`);
  }
  if (keyword.endsWith("Items")) {
    return invalid(`is a list of ${(value as unknown[]).length}`, `${range(rule.minItems, rule.maxItems)} entries`);
  }
  if (rule.enum) return invalid(is, rule.enum.map(show).join(" or "));
  const limits = range(rule.minimum, rule.maximum);
  if (keyword.endsWith("imum")) return invalid(is, limits);
  if (!path) return invalid(is, 'an object such as {"items": ["A", "B"]}');
  const types = (TYPE_LISTS[rule.types] ?? []).flatMap((type) => TYPE_NAMES[type] ?? []);
  const quotes = typeof value === "string" && /number|true/.test(types.join()) ? ", without quotes" : "";
  return invalid(is, `${types.join(" or ")}${rule.maximum ? ` from ${limits}` : ""}${quotes}`);
}
