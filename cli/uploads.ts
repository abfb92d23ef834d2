import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "../schema/types.ts";
import { schemeOf } from "../schema/urls.ts";
import { FAULTS, Refusal, reasonOf } from "./exit.ts";
import { extensionOf } from "./file-types.ts";
import { type Asset, assetsOf } from "./local-files.ts";

/** Pictures' and fonts' bytes by their path from the config's folder. */
export type Uploads = Map<string, Buffer>;

const FOLDERS = { image: "images", font: "fonts" };

function slugOf(label: string): string | undefined {
  const words = label
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 40);
}

/** `fetch` reads a data: address as a browser does, with no request. */
async function decode({ url, path, kind }: Asset): Promise<{ bytes: Buffer; extension: string | undefined }> {
  try {
    const response = await fetch(url.trim());
    const [type = ""] = (response.headers.get("content-type") ?? "").split(";");
    const bytes = Buffer.from(await response.arrayBuffer());
    return { bytes, extension: extensionOf(type, bytes) };
  } catch {
    throw new Refusal(`${path} holds a damaged ${kind === "font" ? "font" : "picture"}; upload it again.`, FAULTS);
  }
}

/**
 * Points `config` at a file in place of each new data: picture or font, and gives the files to write.
 * One that `saved` already holds inline was put there on purpose, and stays.
 */
export async function extractUploads(config: Partial<Config>, saved: Config): Promise<Uploads> {
  const addresses = new Map(assetsOf(saved).map(({ url }) => [url, url]));
  const uploads: Uploads = new Map();
  for (const asset of assetsOf(config)) {
    const { kind, name: owner, url, path, replace } = asset;
    if (!addresses.has(url) && schemeOf(url) === "blob") {
      throw new Refusal(`${path} is a blob: address, which ends with its tab; upload the file instead.`, FAULTS);
    }
    if (!addresses.has(url) && schemeOf(url) === "data") {
      const { bytes, extension } = await decode(asset);
      if (!extension) continue;
      const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 10);
      const name = `${FOLDERS[kind]}/${slugOf(owner) ?? kind}-${hash}${extension}`;
      uploads.set(name, bytes);
      addresses.set(url, name);
    }
    replace(addresses.get(url) ?? url);
  }
  return uploads;
}

/** Writes the uploads and then the config. If either fails, the new files are taken away again. */
export function writeWithUploads(uploads: Uploads, folder: string, writeConfig: () => void): void {
  const written: string[] = [];
  let path = folder;
  try {
    for (const [name, bytes] of uploads) {
      path = join(folder, name);
      if (existsSync(path) && readFileSync(path).equals(bytes)) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes, { flag: "wx", flush: true });
      written.push(path);
    }
    writeConfig();
  } catch (error) {
    for (const each of written) rmSync(each, { force: true });
    if (error instanceof Refusal) throw error;
    throw new Refusal(`An upload cannot be written to ${dirname(path)}: ${reasonOf(error)}.`, FAULTS);
  }
}
