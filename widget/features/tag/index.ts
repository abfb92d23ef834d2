import { whenParsed } from "../../core/dom/when-parsed.ts";
import { type BubblePicker, FAIL, WHILE_IN_PAGE } from "../../core/element.ts";
import { FEATURES } from "../../core/scripts.ts";
import { keepForBack } from "./back.ts";
import { watchForMorphs } from "./morph.ts";

/** Marks a picker that a tag made, both as an attribute and as a property, which holds the tag. A clone lacks that. */
const EMBEDDED = "data-embedded";
/** Marks a tag that has been seen to, by any copy of the script. */
const STARTED = Symbol.for("bubble-picker.started");
const COPIED = ["name", "for", "value", "loved", "height", "scheme", "renderer", "required"];
const TAGS = "script[data-config],script[data-for]";

type Picker = BubblePicker & { [EMBEDDED]?: HTMLScriptElement };

const embeddedIn = (root: ParentNode): Picker[] => [...root.querySelectorAll<Picker>(`bubble-picker[${EMBEDDED}]`)];

function find(selector: string): Element | null {
  try {
    return (selector[0] === "#" && document.getElementById(selector.slice(1))) || document.querySelector(selector);
  } catch {
    return null;
  }
}

function put(picker: Element, name: string, value: string | undefined): void {
  if (value === undefined) picker.removeAttribute(name);
  else if (picker.getAttribute(name) !== value) picker.setAttribute(name, value);
}

function mount(tag: HTMLScriptElement, kept?: Picker): void {
  const options = tag.dataset;
  const { target, name = "", for: field = "" } = options;
  const source = options.config?.trim();
  const container = target ? find(target) : null;
  const isInBody = !container && document.body?.contains(tag);
  const parent = container ?? (isInBody ? tag.parentElement : tag.isConnected && document.body);
  if (!parent) return;

  // Turbo, htmx and prerendering bring a page back from its markup, and then run the tag again.
  const clones = embeddedIn(field ? document : parent).filter(
    (clone) =>
      !(EMBEDDED in clone) && clone.name === name && clone.for === field && (field || clone.parentNode === parent),
  );
  const clone = clones.find((each) => each === tag.nextElementSibling) ?? clones[0];
  // Made in another document, it is upgraded as it enters this one, which is when Chromium restores a latecomer after
  // Back. In a form that is still being parsed, that would make Safari forget the whole form.
  const maker = document.readyState === "loading" ? document : document.implementation.createHTMLDocument();
  const picker = kept ?? clone ?? (maker.createElement("bubble-picker") as unknown as Picker);
  picker[EMBEDDED] = tag;
  put(picker, EMBEDDED, "");
  put(picker, FEATURES, options.features);
  put(picker, "data-beside", field && !target ? "" : undefined);
  for (const key of COPIED) put(picker, key, options[key] === "false" && key === "required" ? undefined : options[key]);
  if (!clone || kept) isInBody ? tag.after(picker) : parent.append(picker);
  const bringBack = (): unknown => tag.isConnected && tag.matches(TAGS) && mount(tag, picker);
  // An element defined by an older script lacks the method.
  if (!kept)
    picker[WHILE_IN_PAGE]?.((signal) => watchForMorphs(picker, isInBody ? [tag] : [tag, parent], signal, bringBack));
  if (!kept && !field) keepForBack(picker, [...document.querySelectorAll(TAGS)].indexOf(tag));

  const isAddress = source && !/^([#{[]|\/\*|\/\/\s)/.test(source);
  const text = source?.[0] === "#" ? find(source)?.textContent : source;
  if (target && !container) picker[FAIL](`data-target is "${target}", which matches no element; correct the selector`);
  else if (isAddress) put(picker, "src", source);
  else if (typeof text === "string") {
    // As an attribute, it comes along in a clone. An element defined by an older script knows only the property.
    put(picker, "config", text);
    if (!("defaultValue" in picker)) (picker as Picker).config = text as never;
  } else if (source) picker[FAIL](`data-config is "${source}", but no element has that id; correct the id`);
}

/** Turns a tag's attributes into a picker, once. Returns false for a script that asks for none. */
function startTag(tag: HTMLScriptElement): boolean {
  if (!tag.matches(TAGS)) return false;
  const { target, config = "" } = tag.dataset;
  const source = config.trim();
  if (STARTED in tag) return true;
  Object.assign(tag, { [STARTED]: true });
  // At once where possible, so that the box has its place before the page below it is shown.
  const canMount =
    (target ? find(target) : document.body?.contains(tag)) && (source[0] !== "#" || find(source)?.nextSibling);
  if (canMount) mount(tag);
  else whenParsed(() => mount(tag));
  return true;
}

/**
 * For a script that is not run from its own tag: a module is not told which that is, and jQuery runs a copy.
 * `whereabouts` is a text that holds the script's address, if that is known.
 */
function startOwnTags(whereabouts: string): void {
  for (const tag of document.querySelectorAll<HTMLScriptElement>(TAGS)) {
    const { src, text, type } = tag;
    const isOurs = src
      ? /bubble-picker[^/]*$/.test(src) || whereabouts.includes(src)
      : text.includes(`${FAIL.description}`);
    // A consent tool holds a script back by its type.
    if (isOurs && /^(module|.*script)?$/.test(type)) startTag(tag);
  }
}

/** Makes pickers of the tags with `data-config` or `data-for` that load this script. */
export function tag(): void {
  const script = document.currentScript as HTMLScriptElement | null;
  if (script) {
    if (!startTag(script)) startOwnTags(script.src);
    return;
  }
  // A module runs once, however many tags name it. Each of those still fires `load`.
  const whereabouts = `${new Error().stack}`;
  startOwnTags(whereabouts);
  document.addEventListener(
    "load",
    ({ target }) => target instanceof HTMLScriptElement && startOwnTags(whereabouts),
    true,
  );
}
