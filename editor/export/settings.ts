// What was answered and typed in Export. It is kept with the picker, outside its config.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { isLocalAddress } from "../../markup/addresses.ts";
import type { FormField, Way } from "../../markup/route.ts";
import { type CodeForm, SCRIPT_FILE } from "../../markup/snippet.ts";
import { checkConfig } from "../../schema/check.ts";
import type { Action } from "../../schema/types.ts";
import { keepsPickers } from "../document/open-picker.ts";
import { pickerNote } from "../document/picker-notes.ts";
import { builtUrl } from "./built-files.ts";

const STORAGE_KEY = "bubble-picker-snippet-1";

export interface Settings {
  /** The answers to Export's two questions; empty until they are given. */
  place: "" | "wordpress" | "builder" | "site" | "repo";
  answers: "" | Way;
  builder: string;
  /** As typed: the most characters that the builder's block takes. */
  limit: string;
  isHosted: boolean;
  isLinked: boolean;
  isPinned: boolean;
  /** Exports that carry the script get the whole one, and not one that is fitted to the picker. */
  isWhole: boolean;
  /** Uploads are cut for the sharpest screens, whatever they then weigh. */
  isSharp: boolean;
  form: CodeForm;
  /** The key of `translations` for the first paint. */
  language: string;
  scriptUrl: string;
  configUrl: string;
  target: string;
  name: string;
  /** As typed: a name, an id or a selector. */
  field: string;
  /** Of the form whose HTML was pasted. The HTML itself may hold tokens, and is not kept. */
  fields: FormField[];
  keepsButton: boolean;
  isBoard: boolean;
  /** The button as it was last set up for each service, by the service's name. */
  buttons: Record<string, Action>;
  sheetLink: string;
}

/** These describe a person's site, so the next picker starts with them. */
const OF_THE_SITE = ["place", "builder", "limit", "isHosted", "isLinked", "isPinned", "form", "scriptUrl"];

const beside = builtUrl(SCRIPT_FILE);
const DEFAULTS: Settings = {
  place: "",
  answers: "",
  builder: "other",
  limit: "",
  isHosted: false,
  isLinked: false,
  isPinned: false,
  isWhole: false,
  isSharp: false,
  form: "paint",
  language: "",
  scriptUrl: isLocalAddress(beside) ? "" : beside,
  configUrl: "",
  target: "",
  name: "topics[]",
  field: "",
  fields: [],
  keepsButton: false,
  isBoard: false,
  buttons: {},
  sheetLink: "",
};

const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (value: unknown, test: (entry: never) => boolean): boolean =>
  Array.isArray(value) && value.every((entry) => test(Object(entry) as never));

/** A backup file may hold any JSON at all. */
const CHECKS: Partial<Record<keyof Settings, (value: unknown) => boolean>> = {
  place: (value) => ["", "wordpress", "builder", "site", "repo"].includes(value as string),
  form: (value) => ["paint", "element", "tag"].includes(value as string),
  fields: (value) =>
    isListOf(
      value,
      ({ name, label, aliases, options }: FormField) =>
        [name, label].every(isText) &&
        Array.isArray(aliases) &&
        isListOf(options, (option: FormField["options"][0]) => [option.name, option.value, option.label].every(isText)),
    ),
  buttons: (value) =>
    value !== null && Object.values(value as object).every((action) => checkConfig({ items: [], action }).config),
};

function fitting(stored: unknown): Partial<Settings> {
  const fits = ([key, value]: [string, unknown]): boolean =>
    Object.hasOwn(DEFAULTS, key) &&
    typeof value === typeof Reflect.get(DEFAULTS, key) &&
    (CHECKS[key as keyof Settings]?.(value) ?? true);
  return Object.fromEntries(Object.entries(Object(stored)).filter(fits));
}

function readBrowser(): Partial<Settings> {
  try {
    const stored = fitting(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
    // Whoever has entered a script's address has uploaded one.
    return { isHosted: "scriptUrl" in stored, ...stored };
  } catch {
    return {};
  }
}

const ofBrowser = signal(readBrowser());
const ofPicker = pickerNote("export", fitting);

export const settings: ReadonlySignal<Settings> = computed(() => ({
  ...DEFAULTS,
  ...ofBrowser.value,
  ...ofPicker.current.value,
}));

export function changeSettings(change: Partial<Settings>): void {
  const ofSite = (all: object): object =>
    Object.fromEntries(Object.entries(all).filter(([key]) => OF_THE_SITE.includes(key)));
  // With the site's, so that another picker's site cannot change this one's.
  ofPicker.set({ ...ofSite(settings.peek()), ...ofPicker.current.peek(), ...change });
  // A file or a block has no place for notes.
  ofBrowser.value = { ...ofBrowser.peek(), ...(keepsPickers.peek() ? ofSite(change) : change) };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(ofBrowser.peek()));
  } catch {
    // A full or blocked store only means typing an address again next time.
  }
}
