import { createHash } from "node:crypto";
import { basename, dirname } from "node:path";
import { isSection } from "../../schema/extend.ts";
import type { Layers } from "../../schema/own-part.ts";
import type { Config } from "../../schema/types.ts";
import { encodingNotice } from "../code-page.ts";
import { FAULTS, Refusal } from "../exit.ts";
import { assetsOf, localFileOf } from "../local-files.ts";
import { loadPicker, type PickerFile, withBases } from "../picker-file.ts";
import { replaceFile } from "../replace-file.ts";
import { rewritableConfig, rewrite, withoutStandInList, writtenPart } from "../rewrite.ts";
import { extractUploads, writeWithUploads } from "../uploads.ts";

/** The file on disk is no longer the one that the editor opened. */
export class Conflict extends Error {}

interface Opened {
  name: string;
  /** Merged with its bases. */
  config: Config;
  layers?: Layers;
  /** Of the file alone. What is saved is a difference, so a base may change meanwhile. */
  revision: string;
}

const revisionOf = (content: Buffer): string => createHash("sha256").update(content).digest("hex");

/** One config file, as the editor sees it. */
export class FileSession {
  readonly #path: string;
  /** Every address that the file has named in this session, so that an undone removal still shows its picture. */
  readonly #named = new Set<string>();

  constructor(path: string) {
    this.#path = path;
  }

  open(): Opened {
    return this.#opened(loadPicker(this.#path));
  }

  /** `value` is what the file itself is to hold, which over a base is only the difference. */
  async save(value: unknown, revision: unknown): Promise<Opened> {
    const file = this.#loadUnchanged(revision);
    const saved = rewritableConfig(file);
    if (!isSection(value)) throw new Refusal("The request holds no config; send { config, revision }.", FAULTS);
    // The editor has tested the colours, in the browser that shows them.
    const draft = withBases(file, withoutStandInList(value, file));
    if (!draft.config) throw new Refusal(draft.problems[0]?.message ?? "", FAULTS);
    if (draft.isBase && !file.isBase) throw new Refusal("items is missing; send the whole config.", FAULTS);
    const own = writtenPart(draft);
    const uploads = await extractUploads(own, saved);
    const text = rewrite(file, own);
    writeWithUploads(uploads, dirname(this.#path), () => {
      if (!this.#loadUnchanged(revision).bytes.equals(Buffer.from(text))) replaceFile(file, text);
    });
    for (const name of uploads.keys()) console.log(`Saved ${name}.`);
    console.log(`Saved ${this.#path}.${encodingNotice(file.bytes)}`);
    return this.#opened({ ...withBases(file, own), text, bytes: Buffer.from(text) });
  }

  /** The file behind an address, provided that the config names it. */
  pictureFile(url: string): string | undefined {
    return this.#named.has(url) ? localFileOf(url, this.#path) : undefined;
  }

  #opened(file: PickerFile): Opened {
    const config = rewritableConfig(file);
    for (const { url } of assetsOf(config)) if (localFileOf(url, this.#path)) this.#named.add(url);
    return { name: basename(this.#path), config, layers: file.layers, revision: revisionOf(file.bytes) };
  }

  #loadUnchanged(revision: unknown): PickerFile {
    const conflict = (what: string): Conflict => new Conflict(`${basename(this.#path)} ${what}, so nothing was saved.`);
    let file: PickerFile;
    try {
      file = loadPicker(this.#path);
    } catch {
      throw conflict("was moved or deleted, or can no longer be read");
    }
    if (revisionOf(file.bytes) !== revision) throw conflict("has changed on disk since it was opened");
    return file;
  }
}
