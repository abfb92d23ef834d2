// What each service that takes a button's answers is said to need. docs/export.md has the reasons.

import { Refusal } from "../lists/refusal.ts";
import { idOf } from "../schema/items.ts";
import type { Action, Config, Entry } from "../schema/types.ts";
import { lovedName } from "../widget/for-markup.ts";
import { completeAddress, isStandInAddress, receiverFault } from "./addresses.ts";
import { attribute } from "./inert.ts";
import { isChoice, itemsWhere } from "./route/visitor.ts";
import { sheetIdOf, sheetScript } from "./sheet-script.ts";

/** What must be put in place elsewhere. */
export interface Companion {
  label: string;
  /** The name of the file that it is, if it is one. */
  file?: string;
  /** What it is made from, besides the config. */
  asks?: { label: string; example: string };
  /** `typed` is the answer to `asks`. It throws a Refusal. */
  write(config: Config, typed?: string): string;
}

export interface Service {
  name: string;
  how: string;
  /** Without it, the preset has the address. */
  asks?: { label: string; example: string };
  preset: Action;
  /** Its own addresses. A service without it is the person's own, and reads the choices as they see fit. */
  addresses?: RegExp;
  /** It is not known to keep every value of a repeated name. */
  needsJoin?: boolean;
  /** Its reply can hold counts. */
  givesCounts?: boolean;
  /** For an address that holds more than where to send. It throws a Refusal. */
  read?(address: string): Action;
  companion?: Companion;
}

export const JOIN = ", ";
/** A static file, since a post to a page that a server renders never reaches Netlify's form handling. */
export const NETLIFY_FILE = "/__forms.html";
const NETLIFY_FIELD = "form-name";
/** With the brackets, PHP keeps every choice and not only the last. */
const LIST_NAME = "choices[]";

const FORMSPREE = {
  how: "Make a form at Formspree, and copy its endpoint. Answers arrive by email.",
  asks: { label: "The form’s endpoint", example: "https://formspree.io/f/…" },
  addresses: /^https:\/\/formspree\.io\//,
};

function readPrefilledLink(address: string): Action {
  const [, form, query = ""] = /^(https?:.*)\/(?:viewform|formResponse)\?(.*)/.exec(address) ?? [];
  const name = [...new URLSearchParams(query).keys()].find((key) => key.startsWith("entry."));
  if (!name) throw new Refusal("This is not a pre-filled link. Type any answer before you press Get link.");
  return { url: `${form}/formResponse`, name };
}

/** The names that the choices are sent under, and then those of the fixed fields. */
export function sentNames({ action, selection }: Config): string[] {
  const name = action?.name ?? "choices";
  return [name, ...(selection?.levels === 2 ? [lovedName(name)] : []), ...Object.keys(action?.fields ?? {})];
}

function scriptForSheet(config: Config, link = ""): string {
  const sheetId = sheetIdOf(link);
  if (!sheetId) throw new Refusal("Open your sheet, and copy its link from the browser’s address bar.");
  const idsIn = (items: Entry[] = []): string[] => itemsWhere({ items }, () => true).map(idOf);
  const openers = itemsWhere(config, (item) => item.children?.length && !isChoice(config, item));
  return sheetScript({
    sheetId,
    names: sentNames(config),
    join: config.action?.join ?? null,
    givesCounts: config.results !== undefined,
    countable: config.interaction?.add ? idsIn(config.items) : null,
    groups: openers.map((item) => [idOf(item), idsIn(item.children)]),
  });
}

function netlifyForm(config: Config): string {
  const names = sentNames(config).filter((name) => name !== NETLIFY_FIELD);
  const inputs = names.map((name) => `<input${attribute("name", name)}>`).join("");
  const form = attribute("name", String(config.action?.fields?.[NETLIFY_FIELD]));
  return `<!doctype html>\n<form${form} data-netlify="true" hidden>${inputs}</form>\n`;
}

export const SERVICES: Service[] = [
  { name: "Formspree", ...FORMSPREE, preset: { method: "post", join: JOIN } },
  { name: "Formspree, with its CAPTCHA on", ...FORMSPREE, preset: { method: "submit", join: JOIN } },
  {
    name: "Google Forms",
    how: "Make a form with one Short answer question. In its menu choose Pre-fill form, type any answer, and copy the link. Visitors end on Google’s thank-you page.",
    asks: { label: "The pre-filled link", example: "https://docs.google.com/forms/…" },
    addresses: /\/forms\/.*\/formResponse$/,
    preset: { method: "submit", join: JOIN },
    needsJoin: true,
    read: readPrefilledLink,
  },
  {
    name: "Google Sheets",
    how: "In an empty sheet, open Extensions, Apps Script, and paste the script below. Deploy it as a web app that runs as you and that anyone may use, and copy its address. Each answer becomes a row. Google runs 30 requests at a time, so in a larger room that votes at once, some must press the button again.",
    asks: { label: "The web app’s address", example: "https://script.google.com/macros/s/…/exec" },
    addresses: /^https:\/\/script\.google\.com\//,
    preset: { method: "post" },
    givesCounts: true,
    companion: {
      label: "Script for the sheet",
      asks: { label: "The sheet’s link", example: "https://docs.google.com/spreadsheets/d/…" },
      write: scriptForSheet,
    },
  },
  {
    name: "Netlify Forms",
    how: `For a site that Netlify hosts, with form detection on. Put this hidden form at the top of the published folder, often “public”, as ${NETLIFY_FILE.slice(1)}, and deploy. The button posts to that file.`,
    // Earlier exports posted to the home page.
    addresses: /^\/([^/].*\.html)?$/,
    preset: { url: NETLIFY_FILE, method: "post", join: JOIN, fields: { [NETLIFY_FIELD]: "bubble-picker" } },
    needsJoin: true,
    companion: { label: "Hidden form", file: NETLIFY_FILE.slice(1), write: netlifyForm },
  },
  {
    name: "Another service, or my server",
    how: "The choice is posted in the background, and the visitor stays on the page. A server on another domain must allow that (CORS).",
    asks: { label: "Address to post to", example: "https://…" },
    preset: { method: "post", name: LIST_NAME },
    givesCounts: true,
  },
  {
    name: "Another service, as a plain form",
    how: "The choice is posted as any form’s is, and the visitor lands on the page that answers.",
    asks: { label: "Address to post to", example: "https://…" },
    preset: { method: "submit", name: LIST_NAME },
  },
  {
    name: "Another page of my site",
    how: "The visitor goes to that page, with the choice added to its address. It suits a search or a shop’s filter. To put the choice elsewhere in the address, write {choices} there, as in /tag/{choices}.",
    asks: { label: "The page’s address", example: "/results" },
    preset: {},
  },
];

export const serviceNamed = (name: string): Service | undefined => SERVICES.find((service) => service.name === name);

/** A template's stand-in counts as no address. */
export function addressOf({ url }: Action = {}): string {
  return url && !isStandInAddress(url) ? url : "";
}

export function serviceOf(action: Action = {}): Service | undefined {
  const url = addressOf(action);
  const fitting = SERVICES.filter(({ preset }) => url && (preset.method ?? "get") === (action.method ?? "get"));
  const isOwn = ({ addresses, preset }: Service): boolean =>
    addresses?.test(url) === true && Object.keys(preset.fields ?? {}).every((key) => key in (action.fields ?? {}));
  return fitting.find(isOwn) ?? fitting.find(({ addresses }) => !addresses);
}

/**
 * Keeps the texts and the person's own fields, and the address too where it suits the new service.
 * `earlier` is the action as it was when `to` was last chosen: what was entered for it comes back.
 */
export function switchService(action: Action = {}, from: Service | undefined, to: Service, earlier?: Action): Action {
  const { url: _url, method: _method, join: _join, name, fields: allFields = {}, ...texts } = action;
  const { [NETLIFY_FIELD]: _form, ...own } = allFields;
  if (earlier && addressOf(earlier)) {
    const { label: _label, done: _done, ...entered } = earlier;
    return { ...texts, ...entered };
  }
  const url = addressOf(action);
  const fields = { ...own, ...to.preset.fields };
  return {
    ...texts,
    ...(url && (to.addresses ? to.addresses.test(url) : !from?.addresses) && { url }),
    ...to.preset,
    ...(name && !from?.read && name !== from?.preset.name && { name }),
    ...(Object.keys(fields).length > 0 && { fields }),
  };
}

/** It throws a Refusal that says what is needed. */
export function withAddress(action: Action = {}, service: Service, typed: string): Action {
  const { url: _old, ...rest } = action;
  // A site's name alone is not completed, since its home page takes no answers.
  const url = /\/./.test(typed) ? completeAddress(typed) : typed.trim();
  if (!url) return rest;
  if (service.read) return { ...service.preset, ...rest, ...service.read(url) };
  const fault = receiverFault(url, service.preset.method !== undefined);
  if (fault) throw new Refusal(fault);
  if (service.asks && service.addresses && !service.addresses.test(url)) {
    throw new Refusal(
      `${service.asks.label} looks like ${service.asks.example}. For any other, choose another service.`,
    );
  }
  return { ...(!addressOf(action) && service.preset), ...rest, url };
}

/** A button that is new gets a minimum of one choice, so that nobody is thanked for an empty answer. */
export function withAction(config: Config, action: Action): Config {
  const { action: old, ...rest } = config;
  if (Object.keys(action).length === 0) return rest;
  const isNew = !addressOf(old) && addressOf(action) && config.selection?.min === undefined;
  return { ...config, action, ...(isNew && { selection: { ...config.selection, min: 1 } }) };
}
