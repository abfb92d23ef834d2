// Derives schema/generated/ from config.schema.json, the only place where an option is declared.
import { mkdirSync, writeFileSync } from "node:fs";
import { optionsOf, SCHEMA, type SchemaNode } from "../../schema/tree.ts";
import { fromRoot } from "../paths.ts";
import { typesSource } from "./schema-types.ts";
import { validatorFiles } from "./schema-validator.ts";

const BANNER = "// Generated from config.schema.json by `npm run build -- schema`.\n";

function defaultsOf(node: SchemaNode = {}): Record<string, unknown> {
  const pairs = optionsOf(node).map(([key, option]) => [key, option.default]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

function defaultsSource(): string {
  const sections = optionsOf(SCHEMA).filter(([, option]) => option.properties && !option.required);
  const { label, analytics } = defaultsOf(SCHEMA);
  const settings = {
    label,
    analytics,
    ...Object.fromEntries(sections.map(([key, section]) => [key, defaultsOf(section)])),
  };
  const constant = (name: string, type: string, value: unknown): string =>
    `export const ${name}: ${type} = ${JSON.stringify(value, null, 2)};\n`;
  return [
    'import type { DarkTheme, Defaults, Settings } from "../types.ts";\n',
    constant("SETTINGS", "Settings", settings),
    constant(
      "DARK_KEYS",
      "(keyof DarkTheme)[]",
      Object.keys(SCHEMA.properties?.theme?.properties?.dark?.properties ?? {}),
    ),
    constant("ITEM", 'Defaults["item"]', defaultsOf(SCHEMA.definitions?.item)),
    constant("GRADIENT", 'Defaults["gradient"]', defaultsOf(SCHEMA.definitions?.gradient)),
  ].join("\n");
}

export async function build(): Promise<void> {
  const files = { "types.ts": await typesSource(), "defaults.ts": defaultsSource(), ...validatorFiles() };
  mkdirSync(fromRoot("schema/generated"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(fromRoot("schema/generated", name), BANNER + text);
}
