import type { GivenIds } from "../../api/types.ts";
import { PassedOverInWalks } from "../compat/form-walk.ts";
import { type Entry, Mirror } from "../compat/mirror.ts";
import { parseIds, toIds } from "./ids.ts";

export interface FormState {
  entries: Entry[];
  /** What Back and a clone bring back. */
  state: string;
  /** The message for too few choices, or empty. */
  missing: string;
  /** Gets the focus when a form is refused. */
  anchor: HTMLElement | undefined;
}

function markInput(input: HTMLInputElement, message: string, missing: boolean): void {
  input.required = missing;
  input.setCustomValidity(message);
}

/** What every native form control has: reflected attributes, a form and validity. */
export abstract class FormControl extends PassedOverInWalks {
  static formAssociated = true;
  declare src: string;
  declare name: string;
  declare for: string;
  declare scheme: string;
  declare renderer: string;
  declare required: boolean;
  declare disabled: boolean;
  declare defaultValue: string[];
  declare defaultLoved: string[];
  /** Undefined in a browser whose forms take no custom elements. The anchor, an input, then answers for the picker. */
  readonly #internals =
    "setFormValue" in (globalThis.ElementInternals?.prototype ?? {}) ? this.attachInternals?.() : undefined;
  readonly #mirror = new Mirror(this);
  #customError = "";
  #missing = "";
  #anchor: HTMLElement | undefined;

  /** No field of the element is public: its shortened name could hide a method of a script that takes the element over. */
  protected get internals(): ElementInternals | undefined {
    return this.#internals;
  }

  get isFormAssociated(): boolean {
    return Boolean(this.#internals);
  }

  get #control(): ElementInternals | HTMLInputElement {
    return this.#internals ?? ((this.#anchor ?? document.createElement("input")) as HTMLInputElement);
  }

  get form(): HTMLFormElement | null {
    return this.#control.form;
  }

  get labels(): NodeList | null {
    return this.#control.labels;
  }

  get validity(): ValidityState {
    return this.#control.validity;
  }

  get validationMessage(): string {
    return this.#control.validationMessage;
  }

  get willValidate(): boolean {
    return this.#control.willValidate;
  }

  /** The state of the picker that this one is a clone of. */
  protected get inheritedState(): string | null {
    return this.#mirror.inherited;
  }

  /** Hydration and morphing start here, and would refuse or remove a child that the server did not send. */
  override get firstChild(): ChildNode | null {
    return [...this.childNodes].find((node) => node !== this.#mirror.node) ?? null;
  }

  abstract formResetCallback(): void;

  checkValidity(): boolean {
    return this.#control.checkValidity();
  }

  reportValidity(): boolean {
    return this.#control.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#validate();
  }

  /** Does what the browser would, until the signal aborts. */
  protected joinPage(signal: AbortSignal): void {
    this.#mirror.keepAttached(signal);
    const onReset = ({ target, defaultPrevented }: Event): void => {
      if (target === this.form && !defaultPrevented) this.formResetCallback();
    };
    if (!this.#internals) this.getRootNode().addEventListener("reset", onReset, { signal });
  }

  /** The accessible name that the page gives, in the order of precedence that native controls have. */
  get nameFromPage(): string | null | undefined {
    const root = this.getRootNode() as Partial<Document>;
    const ids = this.getAttribute("aria-labelledby")?.split(/\s+/);
    const naming = this.ariaLabelledByElements ?? ids?.map((id) => root.getElementById?.(id));
    const named = naming?.map((node) => node?.textContent).join(" ");
    return named?.trim() || this.getAttribute("aria-label") || this.#internals?.labels[0]?.textContent;
  }

  get isDisabled(): boolean {
    return this.#internals ? this.matches(":disabled") : this.disabled;
  }

  setFormState({ entries, state, missing, anchor }: FormState): void {
    const data = new FormData();
    for (const entry of entries) data.append(...entry);
    this.#internals?.setFormValue(data, state);
    this.#mirror.write(this.isDisabled ? [] : entries, state, !this.#internals);
    if (!this.#internals) markInput(this.#control as HTMLInputElement, "", false);
    this.#missing = missing;
    this.#anchor = anchor;
    this.#validate();
  }

  #validate(): void {
    const message = this.#customError || this.#missing;
    const flags = { valueMissing: Boolean(this.#missing), customError: Boolean(this.#customError) };
    if (this.#internals)
      this.#internals.setValidity(flags, message, this.#anchor?.isConnected ? this.#anchor : undefined);
    else markInput(this.#control as HTMLInputElement, message, flags.valueMissing);
  }
}

export const TEXT_ATTRIBUTES = ["src", "name", "for", "scheme", "renderer"];
export const FLAG_ATTRIBUTES = ["required", "disabled"];
export const DEFAULT_PROPERTIES = { defaultValue: "value", defaultLoved: "loved" };

for (const [property, name] of Object.entries(DEFAULT_PROPERTIES)) {
  Object.defineProperty(FormControl.prototype, property, {
    configurable: true,
    get(this: HTMLElement) {
      return parseIds(this.getAttribute(name) ?? "") ?? [];
    },
    set(this: HTMLElement, ids: GivenIds) {
      if (ids === null || ids === undefined) this.removeAttribute(name);
      else this.setAttribute(name, JSON.stringify(toIds(ids)));
    },
  });
}

for (const name of [...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES]) {
  const isFlag = FLAG_ATTRIBUTES.includes(name);
  Object.defineProperty(FormControl.prototype, name, {
    configurable: true,
    get(this: HTMLElement) {
      return isFlag ? this.hasAttribute(name) : (this.getAttribute(name) ?? "");
    },
    set(this: HTMLElement, value: string | boolean | null | undefined) {
      if (isFlag || value === null || value === undefined) this.toggleAttribute(name, Boolean(value));
      else this.setAttribute(name, `${value}`);
    },
  });
}
