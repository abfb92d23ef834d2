import type { Config } from "../../schema/types.ts";
import type { BubbleInfo } from "../api/types.ts";
import { PlainList } from "../features/plain/plain-list.ts";
import { TabOrder } from "./compat/tab-order.ts";
import type { FormControl } from "./form/form-control.ts";
import { listenToKeyboard } from "./input/keyboard.ts";
import { listenToPointer } from "./input/pointer.ts";
import type { Choices } from "./model/choices.ts";
import type { Commands } from "./model/commands.ts";
import { create } from "./paint/create.ts";
import { runDetached } from "./view/frame-loop.ts";
import type { Surface } from "./view/surface.ts";
import { View, type ViewEvents } from "./view/view.ts";

/** What the visitor sees: bubbles, or plain checkboxes wherever the browser fails to run those. */
export class Display {
  /** Undefined while the checkboxes stand in. */
  view: View | undefined;
  #tabOrder: TabOrder | undefined;
  #plain: PlainList | undefined;
  readonly #host: FormControl;
  readonly #choices: Choices;
  readonly #commands: Commands;
  readonly #events: ViewEvents;

  constructor(host: FormControl, choices: Choices, commands: Commands, events: ViewEvents) {
    this.#host = host;
    this.#choices = choices;
    this.#commands = commands;
    this.#events = events;
    this.#attempt(() => {
      if (!host.isFormAssociated) throw new Error("This browser's forms take no custom elements.");
      const view = new View(host, choices, events);
      this.#tabOrder = new TabOrder(view.stage);
      runDetached(() => listenToPointer(view, commands));
      listenToKeyboard(view, commands);
      this.view = view;
    });
  }

  get surface(): Surface {
    return this.view?.stage ?? (this.#plain as PlainList);
  }

  /** Where the focus goes: the control in use, or else the place of the reason why there is none. */
  get anchor(): HTMLElement | undefined {
    const { view } = this;
    return view ? (view.controls.current ?? view.notices.error) : this.#plain?.anchor;
  }

  get bubbles(): BubbleInfo[] {
    const { view } = this;
    if (!view) return [];
    view.ensureMeasured();
    const { scene, stage } = view;
    const { x, y } = stage.offset;
    return Array.from(scene.sprites.values(), (sprite) => {
      const place = scene.placeOf(sprite);
      return { ...place, x: place.x + x, y: place.y + y };
    });
  }

  focus(options?: FocusOptions): void {
    if (this.view) this.#tabOrder?.enter(this.anchor, options);
    else this.anchor?.focus(options);
  }

  connect(signal: AbortSignal): void {
    signal.addEventListener("abort", () => this.view?.disconnect());
    runDetached(() => this.#attempt(() => this.view?.connect()));
    if (this.view) this.#tabOrder?.connect(signal);
  }

  /** `fresh` says that the config is a new one, which is announced as ready once it shows. */
  show(config: Config | undefined, base: string | undefined, fresh: boolean, mayBePlain: boolean): void {
    if (config) this.#attempt(() => this.view?.show({ config, base }, fresh));
    if (!this.#plain || !mayBePlain) return;
    this.#plain.show();
    if (config && fresh) setTimeout(this.#events.onReady);
  }

  refuse(id: string, text: string): void {
    this.view?.refuse(id, text);
    this.#plain?.refuse(text);
  }

  /** Without arguments, clears the error. */
  showError(heading?: string, message?: string): void {
    (this.view?.notices ?? this.#plain)?.showError(heading, message);
  }

  #attempt(task: () => void): void {
    try {
      task();
    } catch (error) {
      const { shadowRoot } = this.#host;
      console.warn("bubble-picker: showing plain checkboxes.", error);
      const { view } = this;
      this.view = undefined;
      this.#plain = new PlainList(this.#host, this.#choices, this.#commands);
      if (shadowRoot) {
        shadowRoot.adoptedStyleSheets = [];
        shadowRoot.replaceChildren();
        create("", shadowRoot, "slot");
      }
      try {
        view?.disconnect();
      } catch {
        // It may fail for the same reason.
      }
    }
  }
}
