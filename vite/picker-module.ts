import { existsSync } from "node:fs";
import { sep } from "node:path";
import { assetsOf, localFileOf } from "../cli/for-vite.ts";
import type { Config } from "../schema/types.ts";

/** The code of a module whose default export is the config, with its local files imported as assets. */
export function pickerModule({ $schema: _schema, ...given }: Config, configPath: string): string {
  const config = structuredClone(given);
  const names = new Map<string, string>();
  const places = [...assetsOf(config), ...(config.source?.url ? [{ url: config.source.url, path: "source.url" }] : [])];
  const assignments = places.flatMap(({ url, path }) => {
    const file = localFileOf(url, configPath);
    if (!file || !existsSync(file)) return [];
    const fragment = /#.*/.exec(url)?.[0] ?? "";
    // Neither a live list nor a part of a picture can be a data: address.
    const request = `${file.replaceAll(sep, "/")}?url${fragment || path === "source.url" ? "&no-inline" : ""}`;
    const name = names.get(request) ?? `asset${names.size}`;
    names.set(request, name);
    return `config.${path} = ${name}${fragment && ` + ${JSON.stringify(fragment)}`};`;
  });
  return [
    ...[...names].map(([request, name]) => `import ${name} from ${JSON.stringify(request)};`),
    `const config = JSON.parse(${JSON.stringify(JSON.stringify(config))});`,
    ...assignments,
    // The element then asks for no validator. A copy, which may be changed, does not get the mark.
    'Object.defineProperty(config, Symbol.for("bubble-picker.checked"), { value: true });',
    "export default config;",
  ].join("\n");
}
