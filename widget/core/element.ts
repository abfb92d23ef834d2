import type { Config, Entry } from "../../schema/types.ts";
import type { BubbleInfo, Counts, GivenIds, Renderer } from "../api/types.ts";
import { whenParsed } from "./dom/when-parsed.ts";
import { FeatureSet, isVital } from "./feature-set.ts";
import { DEFAULT_PROPERTIES, FLAG_ATTRIBUTES, FormControl, TEXT_ATTRIBUTES } from "./form/form-control.ts";
import { seekFeatures } from "./missing-features.ts";
import { registry } from "./registry.ts";
import { FEATURES, handTo } from "./scripts.ts";
import { Wiring } from "./wiring.ts";

/** Lets the embed script show a fault of its tag in the box. Shared by every copy of the script on a page. */
export const FAIL = Symbol.for("bubble-picker.fail");
/** Lets the embed script run a task each time that the picker enters a page. The signal aborts when it leaves. */
export const WHILE_IN_PAGE = Symbol.for("bubble-picker.while-in-page");

const ATTRIBUTES = [...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES, "value", "loved", "config"];

/** What a page and the browser can call. */
export class BubblePicker extends FormControl {
  static observedAttributes = [...ATTRIBUTES, "height", "form", "tabindex", "aria-label", "aria-labelledby"];

  readonly #parts: Wiring = new Wiring(
    this,
    seekFeatures(this, {
      needed: () => FeatureSet.needed(this.config ?? { items: [] }, { for: this.for }).filter(isVital),
      onFound: (Class) => this.#handTo(Class),
      onNone: (problem) => this.#parts.report([{ ...problem, fatal: !this.config }]),
    }),
  );
  /** Calls that this script could not make. Any that takes the element over gets them. */
  readonly #owed: (() => void)[] = [];
  #leaving: AbortController | undefined;
  #whileInPage: ((signal: AbortSignal) => void) | undefined;

  constructor() {
    super();
    // A click on a <label> arrives at the element itself.
    this.addEventListener("click", (event) => event.composedPath()[0] === this && this.focus());
    this.formStateRestoreCallback(this.inheritedState);
  }

  get config(): Config | null {
    return this.#parts.source.lend();
  }

  set config(config: Config | null) {
    // Frameworks pass nothing while their data is still loading.
    if (config === null || config === undefined) return;
    // The Vite plugin marks a config that it has validated.
    if (!(config as never)[Symbol.for("bubble-picker.checked")]) this.#check(() => (this.config = config));
    this.#parts.source.set(config);
  }

  get value(): string[] {
    return this.#parts.value.value;
  }

  set value(ids: GivenIds) {
    this.#parts.value.ask("value", ids);
  }

  get loved(): string[] {
    return this.#parts.value.loved;
  }

  set loved(ids: GivenIds) {
    this.#parts.value.ask("loved", ids);
  }

  get counts(): Counts | null {
    return this.#parts.counts;
  }

  set counts(counts: Counts | null) {
    if (counts) this.#check(() => (this.counts = counts), "results");
    this.#parts.counts = counts;
    this.#parts.reload();
  }

  get activeRenderer(): Renderer {
    return this.#parts.view?.hooks.find((each) => each.renderer)?.renderer?.() ?? "css";
  }

  select(id: string | number): void {
    this.#parts.value.change(() => this.#parts.choices.select(`${id}`));
  }

  deselect(id: string | number): void {
    this.#parts.value.change(() => this.#parts.choices.deselect(`${id}`));
  }

  clear(): void {
    this.value = [];
    this.#parts.value.touch();
  }

  addItem(item: Entry, parentId?: string | number): void {
    this.#check(() => this.addItem(item, parentId));
    for (const feature of this.#parts.features) feature.addItem?.(item, parentId?.toString());
  }

  removeItem(id: string | number): void {
    this.#check(() => this.removeItem(id));
    for (const feature of this.#parts.features) feature.removeItem?.(`${id}`);
  }

  getBubbles(): BubbleInfo[] {
    this.#parts.source.settle();
    this.#parts.showNow();
    return this.#parts.view?.bubbles ?? [];
  }

  reveal(id: string | number): void {
    this.#parts.source.whenLoaded(() => {
      this.#parts.scheduler.flush();
      this.#parts.view?.reveal(`${id}`);
    });
  }

  replay(): void {
    this.#parts.view?.replay();
  }

  override focus(options?: FocusOptions): void {
    this.#parts.focus(options);
  }

  connectedCallback(): void {
    // A page may have set these before the element was defined, which hides the accessors.
    const own = this as Record<string, unknown>;
    for (const name of ["counts", ...ATTRIBUTES, ...Object.keys(DEFAULT_PROPERTIES)]) {
      if (!Object.hasOwn(own, name)) continue;
      const value = own[name];
      delete own[name];
      own[name] = value;
    }
    const listed = this.getAttribute(FEATURES)?.split(" ").filter(Boolean) ?? [];
    this.#parts.need(this.for ? [...listed, "field"] : listed);
    this.#leaving = new AbortController();
    const { signal } = this.#leaving;
    this.joinPage(signal);
    this.#whileInPage?.(signal);
    this.#parts.connect(signal);
    // What names the picker may be further down the page.
    const { nameFromPage } = this;
    whenParsed(() => this.nameFromPage !== nameFromPage && this.#parts.commit());
  }

  disconnectedCallback(): void {
    this.#leaving?.abort();
  }

  adoptedCallback(): void {
    this.#parts.view?.shadow.addStyles();
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const { view } = this.#parts;
    const isUnchecked = name === "src" || (name === "config" && !this.hasAttribute(FEATURES));
    if (isUnchecked && value) this.#parts.need(["validator"]);
    // Setting `src` again is how a page reloads its config.
    if (name === "src") this.#parts.source.load(value ?? "");
    // The view gives the element a tabindex, and gives it again after a morph has taken it.
    else if (before === value || (name === "tabindex" && value !== null)) return;
    // Frameworks write `false` out for an element that is not defined yet, and "[object Object]" for a config.
    else if (value === "false" && FLAG_ATTRIBUTES.includes(name)) this.removeAttribute(name);
    else if (name === "config") {
      if (value !== null && value !== "[object Object]") this.#parts.source.set(value);
    } else if (name === "value" || name === "loved") this.#parts.setDefault(name, value);
    else if (name === "scheme" || name === "renderer") view?.followPage();
    else if (name === "height") {
      if (!this.#parts.source.config) view?.shadow.setHeight(Number.parseFloat(value ?? ""));
    } else this.#parts.commit();
  }

  formResetCallback(): void {
    this.#parts.reset();
  }

  formDisabledCallback(): void {
    this.#parts.commit();
  }

  formStateRestoreCallback(state: unknown): void {
    if (!state) return;
    this.#parts.restore(state);
    // In a long list, the choice that has come back may be far from the start.
    this.addEventListener("bubble-ready", () => this.reveal(this.value.at(-1) ?? ""), { once: true });
  }

  [WHILE_IN_PAGE](task: (signal: AbortSignal) => void): void {
    this.#whileInPage = task;
    if (this.isConnected && this.#leaving) task(this.#leaving.signal);
  }

  [FAIL](message: string): void {
    this.#parts.source.fail("embed", message);
  }

  /** Starts the feature that a call takes, or keeps the call for a script that has it. */
  #check(call: () => void, feature = "validator"): void {
    if (!registry.has(feature)) this.#owed.push(call);
    this.#parts.need([feature]);
  }

  #handTo(Class: Parameters<typeof handTo>[1]): void {
    const { internals } = this;
    this.#leaving?.abort();
    this.#parts.retire();
    handTo(this, Class, internals);
    if (this.#whileInPage) this[WHILE_IN_PAGE](this.#whileInPage);
    for (const call of this.#owed) call();
  }
}
