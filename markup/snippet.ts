import type { Config } from "../schema/types.ts";
import { neededFeatures } from "../widget/for-markup.ts";
import { compactJson } from "./compact-json.ts";
import { inLanguage } from "./first-paint/language.ts";
import { firstScreenOf } from "./first-paint/shown.ts";
import { makeFirstPaint } from "./first-paint.ts";
import { fitScript, isFittable, type Script } from "./fit.ts";
import { withHeadline } from "./headline.ts";
import { attribute, inertScript, pasteableJson } from "./inert.ts";

export const SCRIPT_FILE = "bubble-picker.js";
export const CONFIG_FILE = "picker.json";
export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";
export const PLUGIN_FILE = "bubble-picker-wordpress.zip";

/** How a picker is tied to its page. Each may be empty. */
export interface Ties {
  /** The name under which the form around it submits the choices. */
  name?: string;
  /** A selector for the field that it takes over. */
  field?: string;
  /** A selector for the element that is to hold it, in place of the tag's own place. */
  target?: string;
}

export interface ScriptOptions {
  scriptUrl: string;
  /** The script's hash, which makes browsers refuse any other. */
  integrity?: string;
}

export interface SnippetOptions extends Ties, ScriptOptions {
  /** The config's address, or the config itself to put inline. */
  config: string | Config;
  /** The box's height until a linked config has loaded, so that the page does not shift. */
  height?: number;
  /** What a linked config needs. */
  features?: string[];
  isFitted?: boolean;
}

export function tieAttributes({ name, field, target }: Ties): string {
  return attribute("data-name", name) + attribute("data-for", field) + attribute("data-target", target);
}

/** A fitted script trusts the picker that has this. Any script reads "alias" in it before it has the config. */
export function featuresAttribute(features: string[], isFitted = false): string {
  return isFitted || features.includes("alias") ? ` data-features="${features.join(" ")}"` : "";
}

const configAttribute = (name: string, config: Config): string => ` ${name}='${pasteableJson(compactJson(config))}'`;

function sourceAttributes({ scriptUrl, integrity }: ScriptOptions): string {
  return (
    attribute("src", scriptUrl) + (integrity ? `${attribute("integrity", integrity)} crossorigin="anonymous"` : "")
  );
}

/** One tag even with the config inline, so that two snippets on a page share no id. */
export function makeSnippet(options: SnippetOptions): string {
  const { config, height = "" } = options;
  const isLinked = typeof config === "string";
  const linked = isLinked ? attribute("data-config", config) + attribute("data-height", String(height)) : "";
  const inline = isLinked ? "" : configAttribute("data-config", config);
  const features = isLinked ? (options.features ?? []) : featuresIn("tag", config, options);
  const marks = tieAttributes(options) + featuresAttribute(features, options.isFitted);
  return `<script${sourceAttributes(options)}${linked}${marks} async${inline}></script>`;
}

export interface ElementOptions extends Omit<Ties, "target"> {
  /** The config's address. Without it, the config goes into the element. */
  configUrl?: string;
  /** It holds no first paint. One that takes over a field never does, since the field shows until the script comes. */
  isBare?: boolean;
  /** The key of `translations` that the first paint is written in. */
  language?: string;
  /** The script that goes with it is a fitted one. */
  isFitted?: boolean;
}

/** The element with its first paint, the element alone, or one script tag. */
export type CodeForm = "paint" | "element" | "tag";

/** The features that a picker needs when its code has this form. */
export function featuresIn(form: CodeForm, config: Config, { configUrl, field }: ElementOptions = {}): string[] {
  const markup = form === "paint" && !field && firstScreenOf(config).length > 0;
  return neededFeatures(config, { src: configUrl, for: field, tag: form === "tag", markup });
}

/** The element, which stays where it is put, whatever a host does to script tags. A bare one is valid JSX too. */
export function makeElement(config: Config, options: ElementOptions = {}): string {
  const { configUrl, name, field, isBare, isFitted, language = "" } = options;
  const features = featuresAttribute(featuresIn(isBare ? "element" : "paint", config, options), isFitted);
  const ties = attribute("name", name) + attribute("for", field) + features;
  const source = configUrl
    ? attribute("src", configUrl) + attribute("height", `${config.layout?.height ?? ""}`)
    : configAttribute("config", config);
  const paint =
    isBare || field ? "" : makeFirstPaint(inLanguage(config, language), { name, isLinked: Boolean(configUrl) });
  return `<bubble-picker${ties}${source}>${paint}</bubble-picker>`;
}

/** The script alone, for a page with the element. */
export function makeScriptTag(script: ScriptOptions): string {
  return `<script${sourceAttributes(script).replace("crossorigin", "crossOrigin")} async></script>`;
}

/** The element with its first paint and its config, and the script's tag. */
export function makeEmbed(config: Config, options: ElementOptions & ScriptOptions): string {
  const code = `${makeElement(config, options)}\n${makeScriptTag(options)}`;
  // The headline's styles are no valid JSX.
  return options.isBare ? code : withHeadline(config, code);
}

/**
 * The picker around `code`, which is the script or what unpacks it. Code follows a first paint, which shows while it is
 * still on its way. A bare element follows the code: defined in the middle of a form, it would make Chromium forget that
 * form after Back.
 */
export function aroundCode(form: CodeForm, code: string, config: Config, options: ElementOptions & Ties): string {
  const inside = inertScript(code).trim();
  if (form === "tag") {
    const marks = tieAttributes(options) + featuresAttribute(featuresIn(form, config, options), options.isFitted);
    return withHeadline(config, `<script${marks}${configAttribute("data-config", config)}>${inside}</script>`);
  }
  const isBare = form === "element";
  const parts = [makeElement(config, { ...options, isBare }), `<script>${inside}</script>`];
  return withHeadline(config, (isBare ? parts.reverse() : parts).join("\n"));
}

/** Holds the config and the script, and so needs nothing hosted. */
export function makeOnePasteIn(form: CodeForm, script: Script, config: Config, options: ElementOptions & Ties): string {
  const code = fitScript(script, featuresIn(form, config, options));
  return aroundCode(form, code, config, { ...options, isFitted: isFittable(script) });
}
