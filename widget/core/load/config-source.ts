import { walkItems } from "../../../schema/items.ts";
import type { Config, Entry, Problem } from "../../../schema/types.ts";

export type Appended = [entry: Entry, parentId?: string];

export interface ConfigListener {
  /** `edited` is true when only items were added or removed, and `appended` is the entry if that is all. */
  onConfig(edited: boolean, appended?: Appended): void;
  /** `heading` is the refused config's own wording for the error box, if it has one. */
  onProblems(problems: Problem[], heading?: string): void;
}

/** Nobody may have checked this config, so an address that would run script is left out. */
const withoutScript = (key: string, value: unknown): unknown =>
  /^(href|url)$/.test(key) && /^javascript:/i.test(`${value}`.replace(/[^!-~]/g, "")) ? undefined : value;

/** Holds the config, which it takes on trust. The validator has a subclass that checks, fetches and edits one. */
export class ConfigSource {
  config: Config | null = null;
  /** Whether the page has given, or tried to give, a config. */
  begun = false;
  /** What the config's relative addresses start from; undefined until there is a config. */
  base: string | undefined;
  /** Set while another config is on its way. */
  protected request: AbortController | undefined;
  protected readonly listener: ConfigListener;
  #waiting: (() => void)[] = [];

  constructor(listener: ConfigListener) {
    this.listener = listener;
  }

  /** Runs now if there is a config and no other is on its way; otherwise in turn, once that is so. */
  whenLoaded(task: () => void): void {
    if (this.config && !this.request) task();
    else this.#waiting.push(task);
  }

  /** The config, for the page. */
  lend(): Config | null {
    return this.config;
  }

  /** Catches up with what the page has done to the object that it was lent. */
  settle(): void {}

  /** Takes a config object, or its text. */
  set(value: unknown): void {
    let config: Config;
    try {
      config = { items: [], ...JSON.parse(typeof value === "string" ? value : JSON.stringify(value), withoutScript) };
      walkItems(config.items, ({ label }) => label.trim());
    } catch (error) {
      this.fail("syntax", `The config cannot be read (${error}); correct it, or export it again`);
      return;
    }
    this.take(config);
    this.runWaiting();
  }

  /** Fetches a config. */
  load(_src: string): void {}

  fail(code: string, message: string): void {
    this.begun = true;
    this.listener.onProblems([{ code, message, path: "", fatal: true }]);
    this.runWaiting();
  }

  /** `file` is the address that it came from, if any. */
  protected take(config: Config, file?: string): void {
    this.begun = true;
    this.config = config;
    // Read now, because images load later, when a single-page app may have moved to another address.
    this.base = file ?? document.baseURI.replace(/[?#].*/, "");
    this.listener.onConfig(false);
  }

  protected runWaiting(): void {
    for (const task of this.#waiting.splice(0)) this.whenLoaded(task);
  }
}
