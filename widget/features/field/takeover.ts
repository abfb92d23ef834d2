import type { Config } from "../../../schema/types.ts";
import type { Picker } from "../../core/feature.ts";
import { FOR } from "./cover.ts";
import { isDisabled, isHidden } from "./field.ts";
import { idsIn, type Outline } from "./field-config.ts";
import type { Found, Held } from "./find-field.ts";
import { watchSetters } from "./setters.ts";

/** The value of one field, kept in step with the bubbles. The field holds the truth, and is what is submitted. */
export class Takeover implements Held {
  /** As it was when it was last looked at. */
  field: Found;
  readonly isCopy: boolean;
  /** A text that was out of sight from the start is only a place for the value, as a hidden input is. */
  readonly isStore: boolean;
  readonly #picker: Picker;
  readonly #ending = new AbortController();
  /** A hidden input's first value: unlike other inputs, it does not keep one for a reset. */
  readonly #firstValue: string;
  readonly #watched = new WeakSet<Element>();
  #kept: string[] = [];
  /** Whether a value is on its way between the two, whose echo must not be sent back. */
  #isPassing = false;

  /** `onChange` follows when the field comes into sight or leaves it, which CSS alone can bring about. */
  constructor(picker: Picker, field: Found, onChange: () => void) {
    const [control] = field.controls;
    this.#picker = picker;
    this.field = field;
    this.isCopy = field.named.hasAttribute(FOR);
    this.isStore = !field.options && isHidden(control, control.parentNode);
    this.#firstValue = control.value;
    const sight = new IntersectionObserver(onChange);
    sight.observe(this.isStore ? picker.host : field.holder);
    this.#ending.signal.onabort = () => sight.disconnect();
  }

  end(): void {
    this.#ending.abort();
  }

  /** Undefined while there is nothing to choose from. */
  outline(config: Config | undefined): Outline | undefined {
    const { question, options, single, controls, holder } = this.field;
    if (!(options ? options[0] : config?.items[0] || config?.interaction?.add)) return;
    const held = this.#read(config);
    const max = config?.selection?.max;
    return {
      question,
      // As in the field itself, a single choice that is disabled can still be replaced.
      options: options?.map(({ node: _, ...option }) => ({
        ...option,
        disabled: option.disabled && !(single && held[0] === option.id),
      })),
      single,
      required: controls.some((node) => node.required && !isDisabled(node)),
      hidden: isHidden(this.isStore ? this.#picker.host.parentElement : holder),
      max: max && Math.max(max, held.length),
      kept: this.#kept,
      forced: this.#kept.filter((id) => held.includes(id)),
    };
  }

  /** Makes the bubbles show what the field holds. `showItems` brings their items up to date with the outline. */
  pull(config: Config | undefined, showItems: () => void): void {
    const { host, choices } = this.#picker;
    const { controls, options = [] } = this.field;
    for (const node of [...controls, ...options.map(({ node }) => node)]) {
      if (!this.#watched.has(node)) watchSetters(node, this.#ending.signal);
      this.#watched.add(node);
    }
    const held = this.#read(config);
    // What stays chosen keeps its order.
    const value = [...host.value.filter((id) => held.includes(id)), ...held];
    // If the config stands in the way of the value, the config must give.
    for (const kept of [this.#kept.filter((id) => held.includes(id)), held]) {
      if (this.#agrees(config)) return;
      this.#kept = kept;
      showItems();
      for (const id of held) if (choices.all.has(id) && !choices.get(id) && !choices.bringBack(id)) choices.resetView();
      this.#pass(() => (host.value = value));
    }
  }

  /** Offers the bubbles' value to the field. Returns false if that value has just come from there. */
  push(config: Config | undefined, byPerson: boolean): boolean {
    if (this.#isPassing) return false;
    if (!this.#agrees(config)) this.#pass(() => this.field.write(this.#picker.host.value, byPerson));
    return true;
  }

  /** Call once the field's form has been reset. The picker may stand outside that form. */
  reset(): void {
    const [control] = this.field.controls;
    if (control.type === "hidden") control.value = this.#firstValue;
    this.#picker.choices.resetView();
    this.#picker.commit();
  }

  #pass(task: () => unknown): void {
    this.#isPassing = true;
    task();
    this.#isPassing = false;
  }

  #read(config: Config | undefined): string[] {
    return [...new Set(this.field.read([...this.#picker.host.value, ...idsIn(config?.items ?? [])]))];
  }

  /** A text is compared as a text first, because some lists of ids that hold commas read alike. */
  #agrees(config: Config | undefined): boolean {
    const { value } = this.#picker.host;
    const held = this.#read(config);
    return (
      (!this.field.options && value.join(", ") === this.field.controls[0].value) ||
      (held.length === value.length && held.every((id) => value.includes(id)))
    );
  }
}
