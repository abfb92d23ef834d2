// The one judge of the route: given a config and its destination, what will arrive, and what stands in the way.

import { listed, quoted } from "../lists/wording.ts";
import { idOf } from "../schema/items.ts";
import type { Config } from "../schema/types.ts";
import { isLocalAddress, isStandInAddress } from "./addresses.ts";
import { judgeButton, judgeResults, judgeSite } from "./route/by-button.ts";
import { forSite, REMOVE_BUTTON, REMOVE_RESULTS, withOptions, withoutButton } from "./route/fixes.ts";
import { judgeFilter, judgeLinks, judgeNowhere, judgeRemember } from "./route/in-page.ts";
import { judgeField, judgeForm } from "./route/into-form.ts";
import { liveList } from "./route/live-list.ts";
import { waitFor } from "./route/shared-checks.ts";
import type { Destination, Findings, Obstacle, Verdict, Way } from "./route/types.ts";
import { choicesOf, itemsWhere, labelsOf } from "./route/visitor.ts";

export type * from "./route/types.ts";

const JUDGES: Record<Way, (config: Config, destination: Destination) => Findings> = {
  form: judgeForm,
  field: judgeField,
  button: judgeButton,
  site: judgeSite,
  links: judgeLinks,
  filter: judgeFilter,
  remember: judgeRemember,
  results: judgeResults,
  nowhere: judgeNowhere,
};

const LEVELS = ["stop", "warning", "note"];

/** Whether a button would be a second way out. After a filter or a remembered choice, it is the next step. */
const rivalsButton = (way: Way): boolean => way === "form" || way === "field" || way === "links";

/** Whether the config has a button or results that this way does not ask for. */
export function hasSecondWay({ action, results }: Config, way: Way): boolean {
  if (way === "button" || way === "results" || way === "site") return false;
  const isNextStep = (way === "filter" || way === "remember") && (action?.method ?? "get") === "get";
  return Boolean(results?.url || (action?.url && !isNextStep));
}

/** The way that a config shows by itself. Whether a form or a field takes the choice is known only to its page. */
export function wayOf(config: Config): Way {
  const { action, results, filter, selection, items } = config;
  if (results && (action?.url || results.url)) return "results";
  if (action?.url) return "button";
  if (filter?.items) return "filter";
  if (selection?.remember || selection?.param) return "remember";
  const isAllLinks = itemsWhere(config, ({ href, children }) => !href && !children?.length).length === 0;
  return items.length > 0 && isAllLinks ? "links" : "nowhere";
}

/** The config to publish: without its button where that would be a second way out that nobody asked for. */
export function withOneWayOut(config: Config, { way, keepsButton }: Destination): Config {
  if (way === "site") return forSite(config);
  return hasSecondWay(config, way) && !keepsButton ? withoutButton(config) : config;
}

/** What a button does to a way that is not its own. */
function secondWay(config: Config, destination: Destination): Findings["obstacles"] {
  const { way, keepsButton } = destination;
  if (way === "button" || way === "results" || way === "site") return [];
  if (!config.action?.url) {
    const message = "With an address for results and no button, the picker is a board that takes no choice.";
    return [Boolean(config.results?.url) && { code: "board", level: "stop", message, fix: REMOVE_RESULTS }];
  }
  const message =
    way === "links"
      ? "The picker also has a button, which sends nothing of a link that was followed."
      : "The picker also has a button. It thanks the visitor without sending your form, so they may leave the form unsent.";
  const twoWays: Obstacle = { code: "two-ways", level: keepsButton ? "warning" : "stop", message, fix: REMOVE_BUTTON };
  if (rivalsButton(way) && !keepsButton) return [twoWays];
  // No step asks for the address here, so what it lacks is a fault like any other.
  const ofButton = judgeButton(config, destination).obstacles.map((found) => found && { ...found, until: undefined });
  return [rivalsButton(way) && twoWays, ...ofButton];
}

function everyWay(config: Config, { way }: Destination): Findings["obstacles"] {
  const links = itemsWhere(config, ({ href }) => href);
  const standIns = links.filter(({ href = "" }) => isStandInAddress(href));
  const own = way === "site" ? [] : [config.action?.url, config.results?.url];
  const local = [...new Set([...own, ...links.map(({ href }) => href)])].flatMap((url) =>
    url && !/^(mailto|tel):/i.test(url) && isLocalAddress(url) ? quoted(url, 60) : [],
  );
  const isEmpty = config.items.length === 0;
  return [
    config.extends !== undefined && {
      code: "unmerged-base",
      level: "stop",
      message: "This is only a part of the picker. Merge its base first, under “things to check” below the preview.",
    },
    isEmpty &&
      way !== "field" &&
      (way === "site" || !config.source) &&
      waitFor("no-items", "the picker has items", "The picker has no items."),
    !isEmpty &&
      !["links", "field", "nowhere"].includes(way) &&
      !config.interaction?.add &&
      choicesOf(config).length === 0 &&
      !itemsWhere(config, ({ lazy }) => lazy)[0] && {
        code: "no-choices",
        level: "stop",
        message: `${config.interaction?.choose === false ? "Choosing is switched off" : "Every bubble is a link or only opens"}, so there is no choice to send.`,
      },
    standIns[0] !== undefined && {
      code: "stand-in-link",
      level: "stop",
      message: `The template’s stand-in link, which leads nowhere, is still on ${labelsOf(standIns)}.`,
      item: idOf(standIns[0]),
    },
    Boolean(config.action?.url) &&
      way !== "site" &&
      isStandInAddress(config.results?.url ?? "") && {
        code: "bad-results-address",
        level: "stop",
        message: "The results still have the template’s stand-in address, which leads nowhere.",
        fix: {
          label: "Take counts from the reply",
          done: "The counts now come with the reply to a vote.",
          change: (now) => withOptions(now, "results", { url: undefined }),
        },
      },
    local.length > 0 && {
      code: "local-address",
      level: "warning",
      message: `Not ready for visitors: only your computer or network can reach ${listed(local)}.`,
    },
  ];
}

export function judgeRoute(config: Config, destination: Destination = { way: wayOf(config) }): Verdict {
  const { sample, obstacles } = JUDGES[destination.way](config, destination);
  const byCode = new Map<string, Obstacle>();
  for (const found of [
    ...everyWay(config, destination),
    ...obstacles,
    ...secondWay(config, destination),
    ...liveList(config, destination),
  ]) {
    if (found && !byCode.has(found.code)) byCode.set(found.code, found);
  }
  const sorted = [...byCode.values()].sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  return { sample, obstacles: sorted, isReady: sorted[0]?.level !== "stop" };
}
