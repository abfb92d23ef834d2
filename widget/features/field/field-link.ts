import type { Config } from "../../../schema/types.ts";
import type { Picker } from "../../core/feature.ts";
import { awaitField, place, replaceTwin } from "./beside.ts";
import { complainer, type Fault } from "./complaint.ts";
import { type Cover, FOR, type Marks, startCover, TAB_INDEX } from "./cover.ts";
import { type Field, isDisabled, isHidden } from "./field.ts";
import { fieldConfig, type Outline } from "./field-config.ts";
import { shareValidation } from "./field-validation.ts";
import { findField, isBeside, TAKEN } from "./find-field.ts";
import { markField } from "./marks.ts";
import { Takeover } from "./takeover.ts";
import { watchField } from "./watch-field.ts";

/** The watch over one page for one selector. Its end undoes all that was done to that page. */
interface Search {
  root: Document;
  selector: string;
  ending: AbortController;
  cover: Cover;
  complain(fault: Fault): void;
}

/** In every state but "bound", the picker takes no room and the form is as it was. */
type State =
  /** The picker has no `for`, is in no page, or has no bubbles. */
  | { name: "off"; search?: never; takeover?: never; outline?: never }
  /** No usable field has come yet, or it has gone, as when a form gives way to its thanks. */
  | { name: "seeking" | "lost"; search: Search; takeover?: never; outline?: never }
  /** The field is there, but the config is not, or there is nothing to choose from. */
  | { name: "found"; search: Search; takeover: Takeover; outline?: Outline }
  /** The two are in step, and the field is covered once the bubbles are ready. */
  | { name: "bound"; search: Search; takeover: Takeover; outline: Outline };

/** Links a picker to the field that its `for` names. Whatever happens, `#look` works out the next state from the page. */
export class FieldLink {
  readonly #picker: Picker;
  #state: State = { name: "off" };
  /** The page's own config, and what `dress` last made of it. */
  #config: Config | undefined;
  #dressedFor = "";
  #restore: (() => void) | undefined;
  #isReady = false;
  #isDue = false;

  constructor(picker: Picker) {
    this.#picker = picker;
    picker.host.addEventListener("bubble-ready", () => {
      this.#isReady = true;
      this.schedule();
    });
  }

  /** Whether the picker is out of use, in which case it must not hold up a form. */
  get waits(): unknown {
    return this.#picker.host.for.trim() && (this.#state.name !== "bound" || this.#state.outline.hidden);
  }

  /** Without bubbles, the field stays as it is. */
  get #selector(): string {
    return this.#picker.view ? this.#picker.host.for.trim() : "";
  }

  /** Changes whenever `dress` would give another config, or `waits` another answer. */
  get #dressing(): string {
    return this.#selector && JSON.stringify([this.#state.outline, this.waits]);
  }

  /** Call when anything may have changed. */
  readonly schedule = (): void => {
    if (this.#isDue || !(this.#selector || this.#state.search || this.#dressedFor)) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      this.#look();
    });
  };

  /** The config to show, given the page's own. */
  dress(config: Config): Config {
    const { outline } = this.#state;
    if (config !== this.#config) this.schedule();
    this.#config = config;
    this.#dressedFor = this.#dressing;
    if (!this.#selector) return config;
    return outline ? fieldConfig(config, outline) : { ...config, items: [], interaction: {} };
  }

  /** Offers a changed choice to the field, and then shows what the page made of it. */
  hear(cause?: string): void {
    const { search, takeover, outline } = this.#state;
    if (this.#selector !== (search?.selector ?? "")) this.schedule();
    else if (cause && outline && this.#config && takeover?.push(this.#config, cause === "person")) this.#look();
  }

  /** After Back, browsers restore every field but a hidden input. For that, `task` brings back the picker's own state. */
  restore(task: () => void): void {
    this.#restore = task;
    this.schedule();
  }

  #look(): void {
    const { host } = this.#picker;
    const selector = host.isConnected ? this.#selector : "";
    const root = host.getRootNode() as Document;
    const { search, takeover } = this.#state;
    if (search && (search.selector !== selector || search.root !== root)) {
      // A morph to fresh markup keeps the field, but takes its marks away along with the picker.
      const leftAlone = takeover?.field.named.isConnected && takeover.field.named.hasAttribute(FOR);
      takeover?.end();
      search.ending.abort();
      this.#state = { name: "off" };
      if (!host.isConnected && isBeside(host) && !leftAlone) awaitField(search.root, host, search.selector);
    }
    if (selector) this.#find(this.#state.search ?? this.#search(root, selector));
    // One that has left the page keeps its bubbles, for it may be on its way to the field's successor.
    if (host.isConnected && (selector || !this.#selector)) this.#show();
  }

  #search(root: Document, selector: string): Search {
    const picker = this.#picker;
    const ending = new AbortController();
    const { signal } = ending;
    const field = (): Field | undefined => this.#state.takeover?.field;
    const listen = watchField(picker.host, signal, {
      field,
      onChange: this.schedule,
      onReset: () => {
        this.#state.takeover?.reset();
        this.schedule();
      },
    });
    shareValidation(picker.host, listen, {
      field,
      hasMin: () => Boolean(this.#config?.selection?.min),
      onInvalid: (message) => picker.view?.notices.tell(message),
    });
    const cover = startCover(picker.host, selector, signal);
    return { root, selector, ending, cover, complain: complainer(picker, root, selector, signal) };
  }

  /** Finds the field, and with it the next state. */
  #find(search: Search): void {
    const { host } = this.#picker;
    const { root, selector } = search;
    const { name, takeover: before } = this.#state;
    const isParsed = document.readyState !== "loading";
    // An element that is still being parsed cannot move.
    const mayLook = isParsed || !isBeside(host) || host.hasAttribute("data-embedded");
    const field = mayLook ? findField(root, host, selector, before) : undefined;
    const isSame = typeof field === "object" && field.named === before?.field.named;
    if (!isSame) before?.end();

    if (typeof field !== "object") {
      const isNew = name === "off" || name === "seeking";
      this.#state = { name: isNew ? "seeking" : "lost", search };
      if (field === TAKEN && isNew && isParsed && isBeside(host)) replaceTwin(root, selector);
      search.complain(isNew ? field : (field ?? ""));
      return;
    }
    if (isBeside(host) && (field.holder !== before?.field.holder || !field.named.hasAttribute(FOR))) place(host, field);
    const takeover = (isSame && before) || new Takeover(this.#picker, field, this.schedule);
    takeover.field = field;
    this.#state = { name: "found", search, takeover };
    const lacksItems =
      !field.options && !takeover.outline(this.#config) && (this.#config || !this.#picker.source.begun);
    search.complain(lacksItems ? 'is a text field, which has no options; list them under "items" in a config' : "");
  }

  /** Brings the bubbles' items up to date, and binds them to a field that has some. */
  readonly #showItems = (): void => {
    const { source } = this.#picker;
    const { search, takeover } = this.#state;
    const outline = takeover?.outline(this.#config);
    // A field with options needs no config.
    if (outline && !source.begun) source.set({ items: [] });
    if (takeover)
      this.#state =
        outline && this.#config
          ? { name: "bound", search, takeover, outline }
          : { name: "found", search, takeover, outline };
    if (this.#dressing !== this.#dressedFor) this.#picker.reload();
  };

  /** Shows the state, in the bubbles and in the page. */
  #show(): void {
    const { host } = this.#picker;
    this.#showItems();
    const { name, search, takeover } = this.#state;
    const field = takeover?.field;
    const isBound = name === "bound";
    if (isBound) takeover.pull(this.#config, this.#showItems);

    // The attribute's value tells it from one that the page has set, in a clone too.
    const isOff = field?.controls.every((node) => isDisabled(node) || (!field.options && node.matches("[readonly]")));
    if (isOff && !host.disabled) host.setAttribute("disabled", "field");
    else if (!isOff && host.getAttribute("disabled") === "field") host.disabled = false;

    // Marked from the start, so that no other picker takes them, and a morph is known by the loss of the mark.
    const marks: Marks = new Map(field && [field.named, ...field.controls].map((node) => [node, "found"]));
    if (isBound && this.#isReady) markField(marks, takeover.field, host);
    if (!isBound || (!takeover.isStore && isHidden(takeover.field.holder, host))) marks.set(host, "picker");
    // A visitor may have reached the field before the bubbles came.
    const focused = search?.root.activeElement as Element;
    const losesFocus = marks.get(focused) === "control" && !focused.hasAttribute(TAB_INDEX);
    search?.cover(marks, field?.named);
    if (losesFocus) host.focus({ preventScroll: true });

    if (!isBound) return;
    const restore = this.#restore;
    this.#restore = undefined;
    if (field?.controls[0].type === "hidden") restore?.();
  }
}
