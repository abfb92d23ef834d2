// The ways that a block's answer may take, and what changes in the block when its owner goes from one to another.
import { isStandInAddress } from "../../../markup/addresses.ts";
import { asNewPoll, forSite, withOptions, withoutButton } from "../../../markup/route/fixes.ts";
import { wayOf } from "../../../markup/route.ts";
import { withAction } from "../../../markup/services.ts";
import type { Action, Config } from "../../../schema/types.ts";
import { toAttribute } from "../config-text.ts";
import type { Attributes } from "../wordpress.ts";

export type Route = "site" | "button" | "field" | "form" | "filter" | "nowhere";

/** What was entered for routes and services that are not in use now. It lasts until the editor is closed. */
export interface Drafts extends Pick<Config, "action" | "results" | "filter"> {
  for?: string;
  name?: string;
  /** Each by the service's name. */
  actions: Record<string, Action | undefined>;
  addresses: Record<string, string | undefined>;
  companions: Record<string, string | undefined>;
  service?: string;
  wasPoll?: boolean;
  /** No choice was needed before the picker got its button, which asks for one. */
  wasOptional?: boolean;
}

/** With the brackets, PHP keeps every choice and not only the last. */
const LIST_NAME = "choices[]";
/** Stands for the address that the server fills in, so that the preview and the editor show the button. */
const SITE_ADDRESS = "/?bubble-picker-answers";
/** Those of a Query Loop and of a classic theme's list, as the editor's filter names them. */
export const POSTS = ".wp-block-post, article.post";

const draftsByBlock = new Map<string, Drafts>();

/** Not React's state, which goes whenever another block is selected. */
export function draftsOf(clientId: string): Drafts {
  const drafts = draftsByBlock.get(clientId) ?? { actions: {}, addresses: {}, companions: {} };
  draftsByBlock.set(clientId, drafts);
  return drafts;
}

/** The route that is stored. A block that shows a kept picker stores only a field or a name. */
export function routeOf(attributes: Attributes, config: Config | null): Route | undefined {
  if (attributes.for.trim()) return "field";
  if (attributes.ref) return attributes.name ? "form" : undefined;
  if (attributes.answers === "site") return "site";
  if (attributes.name) return "form";
  if (config?.action?.url) return "button";
  return config?.filter?.items ? "filter" : undefined;
}

/** As the server completes a config whose answers it keeps. */
export function withSiteButton(config: Config): Config {
  const asked = withOptions(config, "selection", { min: config.selection?.min || 1 });
  return { ...asked, action: { ...config.action, url: SITE_ADDRESS, method: "post", name: LIST_NAME } };
}

const hasButton = (route: Route): boolean => route === "site" || route === "button";

function configFor(given: Config, from: Route, to: Route, drafts: Drafts): Config {
  const isMinAdded = drafts.wasOptional && given.selection?.min === 1;
  const config = isMinAdded ? withOptions(given, "selection", { min: undefined }) : given;
  const { filter: _filter, ...unfiltered } = config;
  const base = withoutButton(from === "filter" ? unfiltered : config);
  const { action, results, filter } = drafts;
  if (to === "filter") return { ...base, filter: config.filter ?? filter ?? { items: POSTS } };
  if (!hasButton(to)) return base;
  const withResults = { ...base, ...(results && { results }) };
  if (to === "button") return drafts.wasOptional ? withAction(withResults, action ?? {}) : { ...withResults, action };
  const withButton = { ...withResults, action };
  return forSite(drafts.wasPoll ? withButton : asNewPoll(withButton));
}

/** The attributes to set. What the old route held goes into `drafts`, and what the new one once held comes back. */
export function switchRoute(
  { attributes, config }: { attributes: Attributes; config: Config | null },
  from: Route,
  to: Route,
  drafts: Drafts,
): Partial<Attributes> {
  const { action, results, filter } = config ?? {};
  if (from === "field") drafts.for = attributes.for;
  if (from === "form") drafts.name = attributes.name;
  if (from === "filter") drafts.filter = filter;
  if (from === "site") {
    drafts.action = { ...drafts.action, label: action?.label, done: action?.done, once: action?.once };
    drafts.wasPoll = true;
    drafts.results = results && { ...drafts.results, ...results };
  } else if (from === "button" || action || results) Object.assign(drafts, { action, results });
  if (!hasButton(from)) drafts.wasOptional = config?.selection?.min === undefined;
  return {
    for: to === "field" ? (drafts.for ?? "") : "",
    name: to === "form" ? drafts.name || LIST_NAME : "",
    answers: to === "site" || (to === "nowhere" && !attributes.ref) ? to : "",
    ...(config && !attributes.ref && { config: toAttribute(configFor(config, from, to, drafts)) }),
  };
}

/** A block that was set to filter goes on doing so when it gets a design, unless that has a button of its own. */
export function stillFiltering(config: Config, before: Config | null): Config {
  if (config.filter?.items || config.action?.url) return config;
  return { ...config, filter: before?.filter?.items ? before.filter : { items: POSTS } };
}

/**
 * The attributes for a config that comes from the editor or from pasted text. A template's poll has no address of its
 * own, so its answers are kept on this site. A real address, or a picker with another job, ends that.
 */
export function adoptConfig(config: Config, attributes: Attributes, canKeep: boolean): Partial<Attributes> {
  const { url, method } = config.action ?? {};
  const hadSite = attributes.answers === "site";
  const isFree = canKeep && !attributes.for.trim() && !attributes.name;
  const isSite = url
    ? url === SITE_ADDRESS || (isStandInAddress(url) && method === "post" && (hadSite || isFree))
    : hadSite && ["nowhere", "remember"].includes(wayOf(withoutButton(config)));
  if (!isSite) return { config: toAttribute(config), answers: hadSite ? "" : attributes.answers };
  const isRunning = hadSite && attributes.config.trim() !== "";
  return { config: toAttribute(forSite(isRunning ? config : asNewPoll(config))), answers: "site" };
}
