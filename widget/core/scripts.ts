// A page may have several of our scripts, each with its own features and release, but only one can define the element.
// So that one keeps a list of them all, and hands a picker that it cannot run to a script that can.
// Later releases must keep the two symbols, what they hold, and the event.
import { registry } from "./registry.ts";

type ElementClass = CustomElementConstructor & { observedAttributes: string[] };
/** A release from before this list has no names: it is offered any picker that is not marked with its features. */
type Script = [ElementClass, features?: string[]];
type Callbacks = Record<string, ((...given: unknown[]) => void) | undefined>;

export const TAG = "bubble-picker";
/** Lists what a picker needs, and says that its config was checked when it was exported. */
export const FEATURES = "data-features";
/** Fired at the window when a script has joined. */
export const JOINED = "bubble-picker-script";
/** On the defined class: the scripts. On an element: the classes that it was handed to, of which the last runs it. */
const SCRIPTS = Symbol.for("bubble-picker.scripts");
const RUNNERS = Symbol.for("bubble-picker.runners");
const CALLBACKS =
  "connected disconnected adopted attributeChanged formAssociated formReset formDisabled formStateRestore";

type Host = HTMLElement & { [RUNNERS]?: ElementClass[] };

let own: ElementClass;
let scripts: Script[] | undefined;

/** Whether this script is on the list. */
export const isShared = (): boolean => Boolean(scripts);

const hasAll = ([, has]: Script, names: string[]): unknown => has && names.every((name) => has.includes(name));

export function join(script: Script): void {
  scripts?.push(script);
  dispatchEvent(new Event(JOINED));
}

/** Defines the element, or joins the script that has. Returns whether it was the first. */
export function define(name = TAG, Class = own): boolean {
  // Not through the registry's own `get`, which may be hiding the element; see earlier-release.ts.
  const Defined = CustomElementRegistry.prototype.get.call(customElements, name) as
    | { [SCRIPTS]?: Script[] }
    | undefined;
  own = Class;
  scripts = Defined ? Defined[SCRIPTS] : [];
  const names = [...registry.keys()];
  // A page may run one script again and again, and each copy on the list would stay in memory.
  if (!scripts?.some((script) => hasAll(script, names))) join([Class, names]);
  if (!Defined) {
    const Shared = Object.assign(class extends Class {}, { [SCRIPTS]: scripts });
    // A browser takes these once, when the element is defined.
    for (const callback of CALLBACKS.split(" ").map((each) => `${each}Callback`)) {
      (Shared.prototype as unknown as Callbacks)[callback] = function (this: Host, ...given) {
        (this[RUNNERS]?.at(-1) ?? Class).prototype[callback]?.apply(this, given);
      };
    }
    customElements.define(name, Shared);
  }
  return !Defined;
}

/** The class of a script that has all these features, and has not run this element before. */
export function scriptFor(host: Host, names: string[]): ElementClass | undefined {
  const untried = scripts?.filter(([Class]) => Class !== own && !host[RUNNERS]?.includes(Class));
  return (untried?.find((script) => hasAll(script, names)) ??
    untried?.find(([, has]) => !has && !host.hasAttribute(FEATURES)))?.[0];
}

/** Makes the element an instance of another class, in place, so that the page's references and listeners stay good. */
export function handTo(host: Host, Class: ElementClass, internals: ElementInternals | undefined): void {
  const callbacks = host as unknown as Callbacks;
  const { shadowRoot } = host;
  let Base = Class;
  while (Object.getPrototypeOf(Base) !== HTMLElement) Base = Object.getPrototypeOf(Base);
  shadowRoot?.replaceChildren();
  // An element gets each of these only once.
  Object.assign(host, { attachShadow: () => shadowRoot, attachInternals: () => internals });
  host[RUNNERS] = [...(host[RUNNERS] ?? []), own, Class];
  Object.setPrototypeOf(host, Class.prototype);
  // The class then builds on this element, and not on a new one.
  Object.setPrototypeOf(
    Base,
    class {
      constructor() {
        // biome-ignore lint/correctness/noConstructorReturn: that is how a class is put on an object that exists
        return host;
      }
    },
  );
  new Class();
  Object.setPrototypeOf(Base, HTMLElement);
  for (const { name, value } of [...host.attributes])
    if (Class.observedAttributes.includes(name)) callbacks.attributeChangedCallback?.(name, null, value);
  callbacks.formAssociatedCallback?.(internals?.form);
  if (host.isConnected) callbacks.connectedCallback?.();
}
