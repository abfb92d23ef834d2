import { checkConfig } from "../../../schema/check.ts";
import { decodeText } from "../../../schema/decode.ts";
import { MAX_FILE_BYTES } from "../../../schema/limits.ts";
import { parseJson } from "../../../schema/parse.ts";
import { readConfig } from "../../../schema/read.ts";
import type { Checked, Config, Problem } from "../../../schema/types.ts";
import { type Appended, type ConfigListener, ConfigSource } from "../../core/load/config-source.ts";
import { download } from "../../core/load/download.ts";
import { COLOR_CHECKS } from "./color-checks.ts";
import { inherit } from "./inherit.ts";
import { isSame, snapshot } from "./snapshot.ts";

function headingIn(value: unknown): string | undefined {
  const heading = (value as Config | undefined)?.messages?.error;
  return typeof heading === "string" ? heading : undefined;
}

/** Holds the last good config, wherever it came from. A bad one never replaces it. */
export class CheckedSource extends ConfigSource {
  /** The address of the last file that loaded, unless it was one that nothing can be relative to. */
  #file: string | undefined;
  readonly #hasOwnItems: () => boolean;
  /** The config as it is shown, taken once the page has the object and so could change it. */
  #shown: Config | undefined;
  /** Whether the page has asked for the config in this turn of its script. */
  #lent = false;
  /** The last thing that was set, as it was then, even if it was refused. */
  #offered: unknown;

  /** `hasOwnItems` says whether the items come from the page, so that a config may leave them out. */
  constructor(listener: ConfigListener, hasOwnItems: () => boolean) {
    super(listener);
    this.#hasOwnItems = hasOwnItems;
  }

  get isLoading(): boolean {
    return Boolean(this.request);
  }

  /** The config, for the page. A change that it makes to the object at once is applied. */
  override lend(): Config | null {
    if (!this.#lent) {
      this.settle();
      this.#lent = true;
      queueMicrotask(() => {
        this.settle();
        this.#lent = false;
      });
    }
    this.#shown ??= snapshot(this.config ?? undefined);
    return this.config;
  }

  /** Brings the config and the bubbles together again, if the object was changed from outside. */
  override settle(): void {
    const isChanged = (): boolean => Boolean(this.#shown) && !isSame(this.config, this.#shown);
    if (!isChanged()) return;
    if (this.#lent && !this.request) this.set(this.config);
    // Its owner may be using the object for something else by now, such as a second picker.
    if (isChanged()) this.edit(this.#shown as Config);
  }

  /** Takes a config object, or its text. An equal one does nothing, since frameworks may send it at every turn. */
  override set(value: unknown): void {
    const last = this.#offered;
    this.begun = true;
    this.#offered = undefined;
    try {
      this.#offered = snapshot(value);
      if (isSame(value, last) || (!this.request && isSame(value, this.#shown ?? this.config))) return;
    } catch {
      // The check says what is wrong with it.
    }
    this.#cancel();
    if (typeof value === "string") this.#read(value, this.#file, "");
    else this.#accept(checkConfig(value, COLOR_CHECKS), this.#file, () => value, true);
  }

  /** An empty address only stops any request: the running config stays. */
  override async load(src: string): Promise<void> {
    this.#cancel();
    if (!src) return this.runWaiting();
    const request = new AbortController();
    this.begun = true;
    this.#offered = undefined;
    this.request = request;
    const address = URL.canParse?.(src, document.baseURI) === false ? src : new URL(src, document.baseURI).href;
    const result = await download(address, request);
    if (this.request !== request) return;
    this.request = undefined;
    const name = address.slice(0, 200);
    if ("bytes" in result)
      this.#read(result.bytes, /^(data|blob):/.test(address) ? undefined : result.url, `${name}: `);
    else this.fail("load", `${name} could not be loaded: ${result.failure}`);
  }

  /** Takes a config whose items alone differ, or null for an edit that was refused. */
  edit(config: Config | null, problems: Problem[] = [], appended?: Appended): void {
    if (config) {
      this.config = config;
      this.#shown = this.#offered = undefined;
      this.listener.onConfig(true, appended);
    }
    this.listener.onProblems(problems);
  }

  #read(input: Uint8Array | string, file: string | undefined, origin: string): void {
    const { config, problems } = readConfig(input, COLOR_CHECKS);
    const named = problems.map((problem) => ({ ...problem, message: origin + problem.message }));
    const raw = (): unknown =>
      input.length <= MAX_FILE_BYTES && parseJson(typeof input === "string" ? input : decodeText(input)).value;
    this.#accept({ config, problems: named }, file, raw);
  }

  /** `raw` gives the config unchecked. `isShared` says that the page holds the object too. */
  #accept(checked: Checked, file: string | undefined, raw: () => unknown, isShared = false): void {
    const own = checked.config ?? (raw() as Config | undefined);
    // What is wrong in a config alone may be right beside its base, so only the two together are judged.
    if (typeof own?.extends === "string") return void this.#extend(raw() as Config, file);
    const lacksItems = checked.problems.some(({ code, path }) => code === "missing-key" && path === "items");
    const { config, problems } =
      lacksItems && this.#hasOwnItems() ? checkConfig({ ...(raw() as object), items: [] }, COLOR_CHECKS) : checked;
    if (config) {
      this.#shown = isShared ? (config === raw() ? (this.#offered as Config) : snapshot(config)) : undefined;
      this.#file = file;
      this.take(config, file);
    }
    this.listener.onProblems(problems, this.config ? undefined : headingIn(raw()));
    this.runWaiting();
  }

  async #extend(own: Config, file: string | undefined): Promise<void> {
    const request = new AbortController();
    this.request = request;
    const merged = await inherit(own, file ?? document.baseURI, request).catch(String);
    if (this.request !== request) return;
    this.request = undefined;
    if (typeof merged === "string") this.fail("load", `extends: ${merged}`);
    else this.#accept(checkConfig(merged, COLOR_CHECKS), file, () => merged);
  }

  #cancel(): void {
    this.request?.abort();
    this.request = undefined;
  }
}
