import { DEFAULTS } from "../../schema/defaults.ts";
import { show } from "../../schema/problem.ts";
import type { Config, Problem } from "../../schema/types.ts";
import type { BubblePickerElement, Counts } from "../api/types.ts";
import { endWalk } from "./compat/form-walk.ts";
import { create } from "./dom/create.ts";
import { whenParsed } from "./dom/when-parsed.ts";
import type { Cause, Fallback, Feature, Holder, Picker } from "./feature.ts";
import { FeatureSet, isVital } from "./feature-set.ts";
import type { FormControl } from "./form/form-control.ts";
import { parseIds } from "./form/ids.ts";
import { type Level, PageValue } from "./form/page-value.ts";
import { listenToKeyboard } from "./input/keyboard.ts";
import { listenToPointer } from "./input/pointer.ts";
import { TabOrder } from "./input/tab-order.ts";
import { type Appended, type ConfigListener, ConfigSource } from "./load/config-source.ts";
import { Choices } from "./model/choices.ts";
import { Commands, type Emit } from "./model/commands.ts";
import { fillIn } from "./model/messages.ts";
import { runDetached } from "./view/frame-loop.ts";
import { Scheduler } from "./view/scheduler.ts";
import { View } from "./view/view.ts";

type Host = FormControl & BubblePickerElement;

/** The parts of one picker, and how a change to any of them reaches the others. */
export class Wiring implements Picker {
  readonly emit: Emit = (type, detail, cancelable) => {
    endWalk();
    const event = new CustomEvent(type, { bubbles: true, composed: true, cancelable, detail });
    return !this.#isRetired && this.host.dispatchEvent(event);
  };
  readonly #featureSet = new FeatureSet(this, (feature) => {
    if (feature.styles) this.view?.shadow.addStyles(feature.styles);
    if (this.#inPage?.aborted === false) feature.connect?.(this.#inPage);
  });
  readonly features = this.#featureSet.list;
  readonly choices = new Choices(this.features);
  readonly commands = new Commands(
    this.choices,
    {
      emit: this.emit,
      onCommand: (chose) => {
        if (chose) this.value.touch();
        this.commit(chose ? "person" : undefined);
      },
      onNews: (text) => this.view?.notices.speak(text),
      onRefusal: (id, text) => (this.view ? this.view.refuse(id, text) : this.#fallback?.refuse(text)),
    },
    this.features,
  );
  readonly scheduler = new Scheduler(() => this.#show());
  readonly host: Host;
  readonly source: ConfigSource;
  readonly value: PageValue;
  view: View<Feature> | undefined;
  counts: Counts | null = null;
  vote: Picker["vote"];
  readonly #onMissing: (names: string[]) => void;
  #tabOrder: TabOrder | undefined;
  #madeFallback: Fallback | undefined;
  /** The page's config, as the features have transformed it. */
  #config: Config | undefined;
  /** The heading of the error that stands in the place of bubbles. */
  #failure = "";
  /** Until then nothing is shown, so that attributes which arrive one by one cost one update. */
  #isNeeded = false;
  /** The config has yet to be shown, and announced as ready. */
  #fresh = false;
  #inPage: AbortSignal | undefined;
  /** Ends the view's watch over the page, which a view that has failed must not keep. */
  #watching: AbortController | undefined;
  #isRetired = false;

  /** `onMissing` hears of features that the picker needs and this script lacks. */
  constructor(host: Host, onMissing: (names: string[]) => void) {
    const { choices, commands, features } = this;
    this.host = host;
    this.#onMissing = onMissing;
    this.#attempt(() => {
      if (!host.isFormAssociated) throw new Error("This browser's forms take no custom elements.");
      const view = new View(host, choices, features, {
        onReady: () => this.#inTurn(() => this.emit("bubble-ready")),
        // They move again as they take over.
        onSettle: () => this.holder === "markup" || this.emit("bubble-settle"),
      });
      this.#tabOrder = new TabOrder(view.shadow);
      runDetached(() => listenToPointer(view, commands));
      listenToKeyboard(view, commands);
      this.view = view;
    });
    this.need();
    const listener: ConfigListener = {
      onConfig: (edited, appended) => this.#load(edited, appended),
      onProblems: (problems, heading) => this.report(problems, heading),
    };
    this.source = features.find((each) => each.makeSource)?.makeSource?.(listener) ?? new ConfigSource(listener);
    this.value = new PageValue(choices, this.source, features, () => this.commit("script"));
  }

  get holder(): Holder {
    return this.features.map((feature) => feature.holder?.()).find(Boolean) ?? "picker";
  }

  get places(): Picker["places"] {
    return this.view?.shadow ?? this.#fallback;
  }

  get isUntransformed(): boolean {
    return this.#config === this.source.config;
  }

  get #fallback(): Fallback | undefined {
    if (!this.view) this.#madeFallback ??= this.features.find((each) => each.fallBack)?.fallBack?.();
    return this.#madeFallback;
  }

  /** Where the focus goes: the control in use, or else the place of the reason why there is none. */
  get #anchor(): HTMLElement | undefined {
    const { view } = this;
    return view ? (view.tabStop ?? view.notices.error) : this.#fallback?.anchor;
  }

  /** Starts the features with these names. */
  need(names?: string[]): void {
    const missing = this.#featureSet.start(names);
    if (missing[0]) this.#onMissing(missing);
  }

  connect(signal: AbortSignal): void {
    this.#inPage = signal;
    this.#inTurn(() => {
      if (signal.aborted) return;
      const watching = new AbortController();
      this.#watching = watching;
      signal.addEventListener("abort", () => watching.abort());
      runDetached(() => this.#attempt(() => this.view?.connect(watching.signal)));
      this.#tabOrder?.connect(watching.signal);
    });
    for (const feature of [...this.features]) feature.connect?.(signal);
    this.#inTurn(() => {
      this.#isNeeded = true;
      this.commit();
    });
  }

  /** Another script runs the element from now on. */
  retire(): void {
    this.#isRetired = true;
    this.view = undefined;
  }

  focus(options?: FocusOptions): void {
    if (this.view) this.#tabOrder?.enter(this.#anchor, options);
    else this.#anchor?.focus(options);
  }

  /** For a caller that needs the bubbles now, even outside a page. */
  showNow(): void {
    const wasNeeded = this.#isNeeded;
    this.#isNeeded = true;
    if (!wasNeeded) this.commit();
    this.scheduler.flush();
  }

  restore(state: unknown): void {
    const task = (): void => this.value.restore(state);
    if (!this.features.some((feature) => feature.restore?.(task))) task();
  }

  setDefault(level: Level, given: string | null): void {
    const text = this.host.for ? null : given;
    const ids = text === null ? undefined : parseIds(text);
    if (text && !ids) {
      const message = `${level} is ${show(text)}; use a JSON list such as ["A", "B"], or ids between commas`;
      this.report([{ code: "attribute", message, path: "", fatal: false }]);
    }
    this.value.setDefault(level, ids);
    this.commit();
  }

  reload(): void {
    this.#load(true);
  }

  reset(): void {
    this.source.whenLoaded(() => {
      // A field resets itself, and the choice follows.
      if (this.host.for) this.choices.resetView();
      else this.value.reset();
      this.commit();
    });
  }

  /** Every change ends here. The form is never behind, though the view may be for a moment. */
  commit(cause?: Cause): void {
    const { choices, host } = this;
    if (this.#isRetired) return;
    choices.required = host.required;
    choices.disabled = host.isDisabled;
    this.scheduler.request();
    this.#updateForm();
    for (const feature of this.features) feature.hear?.(cause);
  }

  report(problems: Problem[], heading = DEFAULTS.messages.error, coversBubbles = !this.#config): void {
    if (this.#isRetired) return;
    const fatal = problems.filter((found) => found.fatal).map(({ message }) => message);
    if (coversBubbles && fatal.length > 0) {
      this.#showError(heading, fatal.slice(0, 3).join("\n"));
      this.#updateForm();
    }
    for (const { code, message, path, fatal } of problems) {
      console[fatal ? "error" : "warn"]("%s", `bubble-picker: ${message}`);
      whenParsed(() => this.emit("bubble-error", { code, message, path, fatal }));
    }
  }

  /** Runs a step of the start at once, or in a task of its own while the markup shows and nobody is waiting. */
  #inTurn(step: () => unknown): void {
    if (this.holder === "markup") setTimeout(step);
    else step();
  }

  /** Gives up on bubbles if the browser fails to run them. */
  #attempt(task: () => void): void {
    try {
      task();
    } catch (error) {
      const { shadowRoot } = this.host;
      console.warn("bubble-picker: showing plain checkboxes.", error);
      this.view = this.#tabOrder = undefined;
      this.#watching?.abort();
      if (!shadowRoot) return;
      shadowRoot.adoptedStyleSheets = [];
      shadowRoot.replaceChildren();
      create("", shadowRoot, "slot");
    }
  }

  /** Without arguments, clears the error. */
  #showError(heading = "", message?: string): void {
    this.#failure = heading;
    (this.view?.notices ?? this.#fallback)?.showError(heading, message);
  }

  #load(edited: boolean, appended?: Appended): void {
    const { config } = this.source;
    if (!config) return;
    const start = (each: Config): void => this.need(FeatureSet.needed(each, { for: this.host.for }).filter(isVital));
    start(appended ? { ...config, items: [appended[0]] } : config);
    this.#config = this.features.reduce((shown, feature) => feature.transform?.(shown) ?? shown, config);
    if (!this.isUntransformed) start(this.#config);
    if (appended && this.isUntransformed) this.choices.append(...appended);
    else this.choices.load(this.#config, edited);
    this.value.afterItems(!edited);
    this.#fresh ||= !edited;
    this.#showError();
    this.commit();
  }

  #show(): void {
    if (!this.#isNeeded || this.#isRetired) return;
    const { view } = this;
    const config = this.#config;
    const fresh = this.#fresh;
    this.#fresh = false;
    this.choices.question = config?.label ?? (this.host.nameFromPage || DEFAULTS.label);
    for (const feature of this.features) feature.show?.();
    if (config) this.#attempt(() => this.view?.show(config, fresh));
    // Where the page has controls of its own, those serve better than plain copies.
    if (this.#fallback && this.holder === "picker") {
      this.#fallback.show();
      if (config && fresh) setTimeout(() => this.emit("bubble-ready"));
    }
    // The features must learn that the bubbles have failed. The form needs its anchor after a late showing.
    if (view !== this.view) this.commit();
    else this.#updateForm();
  }

  #updateForm(): void {
    const { holder, value } = this;
    const { settings, min } = this.choices;
    const name = holder === "picker" && this.host.getAttribute("name");
    const tooFew = this.#failure || fillIn(settings.messages.tooFew || DEFAULTS.messages.tooFew, { min });
    this.host.setFormState({
      entries: name ? value.entriesUnder(name) : [],
      state: value.state,
      missing: value.value.length < min && (holder === "picker" || holder === "field") ? tooFew : "",
      anchor: this.#anchor,
    });
  }
}
