import { readdirSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { walkItems } from "../schema/items.ts";
import { problem, show } from "../schema/problem.ts";
import { suggest } from "../schema/suggest.ts";
import type { Config, Problem } from "../schema/types.ts";
import { isIconUrl, schemeOf } from "../schema/urls.ts";

/** A place in a config that names a picture or the font. */
export interface Asset {
  kind: "image" | "font";
  url: string;
  /** Such as `items[2].icon`. */
  path: string;
  /** What it belongs to: an item's label, or the font's family. */
  name: string;
  /** Changes the config. Undefined takes the option out. */
  replace(url: string | undefined): void;
}

function replacer<Key extends string>(holder: Partial<Record<Key, unknown>>, key: Key): Asset["replace"] {
  return (url) => {
    if (url === undefined) delete holder[key];
    else holder[key] = url;
  };
}

export function assetsOf({ items, theme }: Partial<Config>): Asset[] {
  const assets: Asset[] = [];
  walkItems(items ?? [], (item, path) => {
    for (const key of ["image", "icon"] as const) {
      const url = item[key];
      if (!url || (key === "icon" && !isIconUrl(url))) continue;
      assets.push({ kind: "image", url, path: `${path}.${key}`, name: item.label, replace: replacer(item, key) });
    }
  });
  if (theme?.fontFile) {
    const name = theme.fontFamily?.split(",")[0] ?? "font";
    assets.push({
      kind: "font",
      url: theme.fontFile,
      path: "theme.fontFile",
      name,
      replace: replacer(theme, "fontFile"),
    });
  }
  return assets;
}

/** The file that an address means. One with a scheme, or from the site's root, means none that can be known here. */
export function localFileOf(url: string, configPath: string): string | undefined {
  if (schemeOf(url) || /^[\0- ]*[/\\]/.test(url)) return;
  try {
    // A browser takes a percent sign that starts no escape as itself.
    return fileURLToPath(new URL(url.replace(/%(?![\da-f]{2})/gi, "%25"), pathToFileURL(configPath)));
  } catch {
    return resolve(dirname(configPath), url);
  }
}

/** Names are compared exactly, because a web server tells apart cases that a laptop's disk does not. */
export function findMissingFiles(config: Config, configPath: string): Problem[] {
  const listings = new Map<string, string[]>();
  const namesIn = (folder: string): string[] => {
    try {
      if (!listings.has(folder)) listings.set(folder, readdirSync(folder));
    } catch {
      listings.set(folder, []);
    }
    return listings.get(folder) ?? [];
  };
  const home = dirname(resolve(configPath));

  const mendFor = (file: string, kind: Asset["kind"]): string | undefined => {
    let reached = home;
    for (const name of relative(home, file).split(sep)) {
      const names = namesIn(reached);
      if (name !== ".." && !names.some((known) => known.normalize() === name.normalize())) {
        const meant = names.find((known) => known.toLowerCase() === name.toLowerCase()) ?? suggest(name, names);
        return meant ? `did you mean ${show(meant)} for ${show(name)}?` : "add the file, or correct the address";
      }
      reached = resolve(reached, name);
    }
    const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
    return isFile ? undefined : `name a ${kind === "font" ? "font" : "picture"} file`;
  };

  return assetsOf(config).flatMap(({ kind, url, path }) => {
    const file = localFileOf(url, configPath);
    const mend = file && mendFor(file, kind);
    if (!mend) return [];
    const rest = `is ${show(url)}, which is not a file; ${mend}`;
    return [problem(`missing-${kind}`, path, rest, false)];
  });
}
