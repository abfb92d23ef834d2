import { create } from "../../core/dom/create.ts";
import type { Fallback } from "../../core/feature.ts";
import type { Choice, ChoicesView } from "../../core/model/choices.ts";
import type { Commands } from "../../core/model/commands.ts";

/** The page's own checkboxes, for a browser that lacks something which the bubbles need. */
export class PlainList implements Fallback {
  readonly box = document.createElement("fieldset");
  /** For the button. It is in a shadow tree, where it belongs to no form. */
  readonly footer: HTMLElement;
  readonly #host: HTMLElement;
  readonly #choices: ChoicesView;
  readonly #commands: Commands;
  readonly #question = create("", this.box, "legend");
  readonly #list = create("", this.box);
  readonly #notice = create("", this.box);
  /** Holds the form back while there is no checkbox to do so. */
  readonly #standIn = create("", this.box, "input");
  #rows = new Map<string, HTMLElement>();

  constructor(host: HTMLElement, choices: ChoicesView, commands: Commands) {
    this.#host = host;
    this.#choices = choices;
    this.#commands = commands;
    this.footer = create("", create("", this.box).attachShadow({ mode: "open" }));
    this.box.className = "bubble-picker-plain";
    this.box.style.cssText = "border:0;margin:0;padding:0;min-width:0;max-height:100%;overflow:auto";
    this.#notice.setAttribute("role", "alert");
    Object.assign(this.#standIn, { type: "range", tabIndex: -1 }).style.cssText = "opacity:0;width:1px;height:1px";
    // The page hears the picker's own events, whose target has the whole value.
    this.box.oninput = this.box.onchange = (event) => event.stopPropagation();
  }

  get anchor(): HTMLInputElement {
    return this.#list.querySelector("input:not([disabled])") ?? this.#standIn;
  }

  showError(heading = "", message = ""): void {
    this.#notice.textContent = `${heading} ${message}`.trim();
  }

  /** The box that was clicked is unchecked again. */
  refuse(text: string): void {
    this.showError(text);
    this.show();
  }

  show(): void {
    const { box: node } = this;
    const choices = this.#choices;
    const { question: name, disabled } = choices;
    const before = this.#rows;
    const shown = choices.shown();
    this.#rows = new Map();
    node.disabled = disabled;
    node.setAttribute("aria-label", name);
    this.#question.textContent = choices.settings.layout.showLabel ? name : "";
    // Rows that stay are not moved, which would cost them the focus.
    const kept = new Set(shown.map(keyOf));
    for (const [key, row] of before) if (!kept.has(key)) row.remove();
    let next = this.#list.firstChild;
    for (const choice of shown) {
      const row = before.get(keyOf(choice)) ?? this.#makeRow(choice);
      this.#rows.set(keyOf(choice), row);
      if (row === next) next = row.nextSibling;
      else this.#list.insertBefore(row, next);
      const input = row.querySelector("input");
      // With the default set too, a form's reset leaves the box as the picker's own reset has.
      if (input) input.defaultChecked = input.checked = choices.selected.has(choice.id);
      if (choice.opensOnly) row.setAttribute("aria-expanded", `${choice.open}`);
    }
    const form = this.#host.getAttribute("form");
    if (form) this.anchor.setAttribute("form", form);
    this.#standIn.hidden = this.anchor !== this.#standIn;
    if (!node.parentNode) {
      // A clone of the page brings a list that no longer works.
      this.#host.querySelector(`.${node.className}`)?.remove();
      this.#host.append(node);
    }
  }

  #makeRow({ id, item, path, opensOnly }: Choice): HTMLElement {
    const row = document.createElement(item.href ? "a" : opensOnly ? "button" : "label");
    row.style.cssText = `display:block;padding:8px 0;margin-inline-start:${path.split(".").length * 24 - 24}px`;
    if (item.href) row.setAttribute("href", item.href);
    else if (opensOnly) Object.assign(row, { type: "button", onclick: () => this.#commands.toggle(id) });
    else {
      const onchange = (): void => {
        this.showError();
        this.#commands.toggle(id, true);
      };
      Object.assign(create("", row, "input"), { type: "checkbox", value: id, disabled: item.disabled, onchange });
    }
    row.append(` ${item.label}`);
    return row;
  }
}

/** A row is made anew when any of this changes. */
const keyOf = ({ id, item, parent, opensOnly }: Choice): string =>
  `${[id, opensOnly, item.label, item.href, item.disabled, parent?.id]}`;
