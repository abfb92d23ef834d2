import { problem } from "../../../schema/problem.ts";
import type { Settings } from "../../../schema/types.ts";
import type { BubblePickerElement } from "../../api/types.ts";
import { create } from "../../core/dom/create.ts";
import { keepIn } from "../../core/dom/parts.ts";
import type { Picker } from "../../core/feature.ts";
import { fillIn } from "../../core/model/messages.ts";
import { addressOf, type Entries, entriesOf } from "./entries.ts";
import { PATIENCE, post } from "./post.ts";

/** `leaving` is the wait for another page, which may never come: the answer may be a download. */
type State = "" | "missing" | "sending" | "leaving" | "sent" | "refused" | "refused ended" | "unconfirmed";

interface Nodes {
  row: HTMLElement;
  button: HTMLButtonElement;
  status: HTMLElement;
}

/** The button under the bubbles that sends the choice, and the line that says how it went. */
export class ActionButton {
  readonly #host: BubblePickerElement;
  readonly #picker: Picker;
  #nodes: Nodes | undefined;
  #settings!: Settings;
  #state: State = "";
  /** What would be sent. A change to it makes the last outcome stale. */
  #message = "";

  constructor(picker: Picker) {
    this.#host = picker.host;
    this.#picker = picker;
  }

  /** Call whenever the settings, the choice or the disabled state may have changed. */
  update(settings: Settings): void {
    const { url, label } = settings.action;
    this.#settings = settings;
    if (!url) {
      this.#nodes?.row.remove();
      return;
    }
    this.#nodes ??= this.#build();
    const { row, button, status } = this.#nodes;
    const { min, selected } = this.#picker.choices;
    const lack = selected.size < min ? fillIn(settings.messages.tooFew, { min }) : "";
    keepIn(this.#picker.places?.footer, row);
    button.textContent = label;
    button.disabled = this.#host.matches(":disabled");
    // It can still be pressed, and then says why it sends nothing.
    button.part = lack ? "button waiting" : "button";
    button.ariaDescription = lack || null;
    // Not as text, which would be spoken at each change. A counter says the same already.
    status.dataset.hint = settings.selection.counter ? "" : lack;
    const message = JSON.stringify([
      Boolean(this.#picker.vote),
      settings.action,
      this.#host.value,
      entriesOf(settings, this.#host),
    ]);
    if (this.#picker.vote) {
      if (this.#state !== "sent") this.#show("sent", settings.action.done);
    } else if (message !== this.#message && this.#state !== "sending") this.#show("");
    this.#message = message;
  }

  #build(): Nodes {
    const row = create("action", new DocumentFragment());
    // In the shadow tree, it has nothing to do with a form around the picker.
    const button = create("send", row, "button");
    const status = create("outcome", row);
    status.role = "status";
    button.dir = status.dir = "auto";
    // Neither a second click nor a held key is a new wish, even if the answer came in between.
    button.onclick = ({ detail }) => void (detail > 1 || this.#press());
    button.onkeydown = ({ repeat, key }) => !repeat || key !== "Enter";
    return { row, button, status };
  }

  #show(state: State, text = ""): void {
    if (!this.#nodes) return;
    const { button, status } = this.#nodes;
    this.#state = state;
    // Unlike `disabled`, this leaves the focus where it is.
    button.ariaDisabled = `${/sending|leaving|sent|ended/.test(state)}`;
    // The outcome must be that of the choice which shows.
    this.#picker.places?.box.toggleAttribute("inert", state === "sending");
    status.part = `status ${state}`;
    // A live region stays silent when its text does not change.
    status.textContent = text && text === status.textContent ? `${text}\u00a0` : text;
  }

  async #press(): Promise<void> {
    const host = this.#host;
    const { action, messages } = this.#settings;
    const { method } = action;
    if (this.#nodes?.button.ariaDisabled === "true") return;
    if (host.validationMessage) return this.#show("missing", host.validationMessage);

    const entries = entriesOf(this.#settings, host);
    const query = new URLSearchParams(entries);
    // Unlike `new URL`, a link takes any text. One that is no address then fails as any other wrong address does.
    const url = Object.assign(document.createElement("a"), { href: addressOf(this.#settings, host.value) });
    if (method === "get") url.search = [url.search, `${query}`].filter(Boolean).join("&");
    const { emit } = this.#picker;
    if (!emit("bubble-send", { url: url.href, method, entries }, true)) return;
    if (method !== "post") return this.#leave(url.href, method === "submit" && entries);

    this.#show("sending", messages.sending);
    const { outcome, body, reply } = await post(url.href, query);
    if (reply?.status === 410) this.#show("refused ended", messages.ended);
    else this.#show(outcome, outcome === "sent" ? action.done : messages[outcome]);
    if (reply?.ok && outcome === "unconfirmed") {
      const fault = `is redirected to ${reply.url}, which may lose the choice; use the final address`;
      this.#picker.report([problem("redirect", "action.url", fault, false)]);
    }
    emit("bubble-sent", { outcome, body });
  }

  /** Goes to the address, with a plain post if there are entries for its body. */
  #leave(url: string, entries: Entries | false): void {
    const release = (): void => {
      clearTimeout(timer);
      if (this.#state === "leaving") this.#show("");
    };
    const timer = setTimeout(release, entries ? PATIENCE : 2000);
    // Back may bring this very page again, just as it was left.
    addEventListener("pageshow", release, { once: true });
    this.#show("leaving");
    if (!entries) {
      location.assign(url);
      return;
    }
    const form = create("", (this.#nodes as Nodes).row, "form");
    Object.assign(form, { action: url, method: "post", acceptCharset: "utf-8", hidden: true });
    // Not as inputs: one named submit would hide the form's own method.
    form.onformdata = ({ formData }) => {
      for (const entry of entries) formData.append(...entry);
    };
    form.submit();
  }
}
