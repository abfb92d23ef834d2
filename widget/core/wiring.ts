import { DEFAULTS } from "../../schema/defaults.ts";
import { problem, show } from "../../schema/problem.ts";
import type { Config, Problem } from "../../schema/types.ts";
import type { BubblePickerElement, Counts } from "../api/types.ts";
import { FEATURES } from "../features/all.ts";
import { hintIfEmpty } from "../features/validator/hint-if-empty.ts";
import { endWalk } from "./compat/form-walk.ts";
import { Display } from "./display.ts";
import type { Cause, Feature, Picker } from "./feature.ts";
import type { FormControl } from "./form/form-control.ts";
import { parseIds } from "./form/ids.ts";
import { type Level, PageValue } from "./form/page-value.ts";
import { type Appended, ConfigSource } from "./load/config-source.ts";
import { whenParsed } from "./load/when-parsed.ts";
import { Choices } from "./model/choices.ts";
import { Commands, type Emit } from "./model/commands.ts";
import { fillIn } from "./model/messages.ts";
import { Scheduler } from "./view/scheduler.ts";
import type { Surface } from "./view/surface.ts";
import type { View } from "./view/view.ts";

type Host = FormControl & BubblePickerElement;

/** The parts of one picker, and how a change to any of them reaches the others. */
export class Wiring implements Picker {
  readonly emit: Emit = (type, detail, cancelable) => {
    endWalk();
    return this.host.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, cancelable, detail }));
  };
  readonly host: Host;
  readonly choices = new Choices();
  readonly commands = new Commands(this.choices, {
    emit: this.emit,
    onCommand: (chose) => {
      if (chose) this.value.touch();
      this.commit(chose ? "person" : undefined);
    },
    onNews: (text, delay) => this.view?.notices.speak(text, delay),
    onRefusal: (id, text) => this.display.refuse(id, text),
  });
  readonly source = new ConfigSource({
    onConfig: (edited, appended) => this.#load(edited, appended),
    onProblems: (problems, heading) => this.report(problems, heading),
    hasOwnItems: () => this.#any("standsIn") || this.#any("waits"),
  });
  readonly value = new PageValue(this.choices, this.source, () => this.commit("script"));
  readonly display: Display;
  readonly scheduler = new Scheduler(() => this.#show());
  readonly #features: Feature[];
  counts: Counts | null = null;
  /** The page's config, as the features have transformed it. */
  #config: Config | undefined;
  /** The heading of the error that stands in the place of bubbles. */
  #failure = "";
  /** Until then nothing is shown, so that attributes which arrive one by one cost one update. */
  #isNeeded = false;
  /** The config has yet to be shown, and announced as ready. */
  #fresh = false;

  constructor(host: Host) {
    this.host = host;
    this.display = new Display(host, this.choices, this.commands, {
      onReady: () => this.#inTurn(() => this.emit("bubble-ready")),
      // They move again as they take over.
      onSettle: () => this.#any("covers") || this.emit("bubble-settle"),
      onBrokenImage: (url, path) =>
        this.report([
          problem("image", path, `could not be loaded from ${url.slice(0, 200)}; check the address`, false),
        ]),
    });
    this.#features = FEATURES.map((start) => start(this));
  }

  get view(): View | undefined {
    return this.display.view;
  }

  get surface(): Surface {
    return this.display.surface;
  }

  /** Whether the choices are the config's own items, so that one more can be appended to both. */
  get isUntransformed(): boolean {
    return this.#config === this.source.config;
  }

  connect(signal: AbortSignal): void {
    this.#inTurn(() => signal.aborted || this.display.connect(signal));
    for (const feature of this.#features) feature.connect?.(signal);
    this.#inTurn(() => {
      this.#isNeeded = true;
      this.commit();
    });
    if (!this.source.begun && !this.#any("standsIn")) hintIfEmpty(this.source, signal);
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
    if (!this.#features.some((feature) => feature.restore?.(task))) task();
  }

  setDefault(level: Level, given: string | null): void {
    const text = this.#any("standsIn") ? null : given;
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
      // What the picker stands in for resets itself, and the choice follows.
      if (this.#any("standsIn")) this.choices.resetView();
      else this.value.reset();
      this.commit();
    });
  }

  /** Every change ends here. The form is never behind, though the view may be for a moment. */
  commit(cause?: Cause): void {
    const { choices, host } = this;
    choices.required = host.required;
    choices.disabled = host.isDisabled;
    this.scheduler.request();
    this.#updateForm();
    for (const feature of this.#features) feature.hear?.(cause);
  }

  report(problems: Problem[], heading = DEFAULTS.messages.error, coversBubbles = !this.#config): void {
    const fatal = problems.filter((found) => found.fatal).map(({ message }) => message);
    if (coversBubbles && fatal.length > 0) {
      this.#failure = heading;
      this.display.showError(heading, fatal.slice(0, 3).join("\n"));
      this.#updateForm();
    }
    for (const { code, message, path, fatal } of problems) {
      console[fatal ? "error" : "warn"]("%s", `bubble-picker: ${message}`);
      whenParsed(() => this.emit("bubble-error", { code, message, path, fatal }));
    }
  }

  /** Runs a step of the start at once, or in a task of its own where nobody is waiting to see it. */
  #inTurn(step: () => unknown): void {
    if (this.#any("covers")) setTimeout(step);
    else step();
  }

  #any(question: "standsIn" | "waits" | "covers"): boolean {
    return this.#features.some((feature) => feature[question]?.());
  }

  #load(edited: boolean, appended?: Appended): void {
    const { config } = this.source;
    if (!config) return;
    this.#config = this.#features.reduce((shown, feature) => feature.transform?.(shown) ?? shown, config);
    if (appended && this.isUntransformed) this.choices.append(...appended);
    else this.choices.load(this.#config, edited);
    this.value.afterItems(!edited);
    this.#failure = "";
    this.#fresh ||= !edited;
    this.display.showError();
    this.commit();
  }

  #show(): void {
    if (!this.#isNeeded) return;
    const { choices, display, view } = this;
    const fresh = this.#fresh;
    this.#fresh = false;
    choices.question = this.#config?.label ?? (this.host.nameFromPage || DEFAULTS.label);
    for (const feature of this.#features) feature.show?.();
    // Where the page has controls of its own, those serve better than plain copies.
    display.show(this.#config, this.source.base, fresh, !this.#any("standsIn") && !this.#any("waits"));
    // The features must learn that the bubbles have failed. The form needs its anchor after a late showing.
    if (view !== this.view) this.commit();
    else this.#updateForm();
  }

  #updateForm(): void {
    const { settings, min } = this.choices;
    const waits = this.#any("waits");
    const name = !waits && !this.#any("standsIn") && this.host.getAttribute("name");
    const tooFew = this.#failure || fillIn(settings.messages.tooFew || DEFAULTS.messages.tooFew, { min });
    this.host.setFormState({
      entries: name ? this.value.entriesUnder(name) : [],
      state: this.value.state,
      missing: this.value.value.length < min && !waits ? tooFew : "",
      anchor: this.display.anchor,
    });
  }
}
