// The ways that start with the picker's own button.

import { quoted } from "../../lists/wording.ts";
import { resolveSettings } from "../../schema/defaults.ts";
import type { Config } from "../../schema/types.ts";
import { schemeOf } from "../../schema/urls.ts";
import { entriesOf, addressOf as filledAddress } from "../../widget/for-markup.ts";
import { isBareWord, isLocalAddress, isStandInAddress, receiverFault } from "../addresses.ts";
import { addressOf, JOIN, NETLIFY_FILE, type Service, serviceOf } from "../services.ts";
import { ONE_LEVEL, REMOVE_BUTTON, REMOVE_RESULTS, setOptions } from "./fixes.ts";
import { emptyAnswer, idsForLabels, joinInId, ownWords, waitFor } from "./shared-checks.ts";
import type { Destination, Findings, Obstacle, Sample } from "./types.ts";
import { takesSeveral, visitorOf } from "./visitor.ts";

export const CHOICES = "{choices}";

function sampleOf(config: Config, pickerName: string): Sample | null {
  const visitor = visitorOf(config);
  if (!visitor) return null;
  const settings = resolveSettings(config, false);
  const url = filledAddress(settings, visitor.value);
  const entries = entriesOf(settings, { ...visitor, name: pickerName });
  if (settings.action.method !== "get") {
    return { ...visitor, story: `${visitor.story} The button then sends:`, entries, address: url };
  }
  const [, path = "", query = "", hash = ""] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url) ?? [];
  const search = [query, `${new URLSearchParams(entries)}`].filter(Boolean).join("&");
  const address = path + (search && `?${search}`) + hash;
  return { ...visitor, story: `${visitor.story} The button then goes to:`, entries: [], address };
}

function addressObstacles({ action }: Config): Findings["obstacles"] {
  const url = action?.url ?? "";
  const until = "the button has an address";
  if (!url) return [waitFor("no-address", until, "The button needs an address to send the answers to.")];
  if (isStandInAddress(url)) {
    const message = "The button still has the template’s stand-in address, which leads nowhere.";
    return [{ ...waitFor("stand-in-address", until, message), fix: REMOVE_BUTTON }];
  }
  const method = action?.method ?? "get";
  const fault = receiverFault(url, method !== "get");
  if (fault) return [{ code: "bad-address", level: "stop", message: fault }];
  return [
    isBareWord(url) && {
      code: "bare-word",
      level: "warning",
      message: `${quoted(url)} counts as a page of your own site, beside the one that shows the picker. If it is a form’s name or id, enter the form’s whole address, which starts with https://.`,
    },
    schemeOf(url) === "http" &&
      method !== "get" &&
      !isLocalAddress(url) && {
        code: "http-address",
        level: "warning",
        message: "The button’s address begins with http:, which browsers block on an https: page. Use https:.",
      },
    method !== "get" &&
      /^https?:\/\/[^/?#]+\/?$/i.test(url) && {
        code: "home-page",
        level: "warning",
        message: `${quoted(url)} is a site’s home page. Most home pages accept a post and keep nothing of it. Check that this one takes answers.`,
      },
  ];
}

/** Whether a receiver would keep one choice of several. */
function lastOnly(config: Config, destination: Destination, service?: Service): Obstacle | false {
  const url = addressOf(config.action);
  const name = config.action?.name ?? (destination.name || "choices");
  if (
    config.action?.join ||
    (url.includes(CHOICES) && (config.action?.method ?? "get") === "get") ||
    !takesSeveral(config)
  )
    return false;
  if (service?.needsJoin) {
    const fix = setOptions("Send them as one text", "The choices now go as one text.", "action", { join: JOIN });
    return { code: "last-only", level: "stop", message: `${service.name} may keep only one choice of several.`, fix };
  }
  if (name.endsWith("[]") || service?.addresses) return false;
  const isPhp = /\.php([/?#]|$)/i.test(url) || (destination.isPhp === true && !/^(https?:)?\/\//i.test(url));
  return {
    code: "last-only",
    level: isPhp ? "stop" : destination.isPhp ? "warning" : "note",
    message: `${isPhp ? "The address is read by PHP, which" : "If the address is read by PHP, it"} keeps only the last choice of several under one name.`,
    fix: setOptions(`Name them ${name}[]`, `The choices are now sent as ${name}[].`, "action", { name: `${name}[]` }),
  };
}

function serviceObstacles(config: Config, service?: Service): Findings["obstacles"] {
  const { action = {}, selection } = config;
  const url = addressOf(action);
  const isGoogleForm = /\/formResponse([?#]|$)/.test(url);
  return [
    isGoogleForm &&
      action.method !== "submit" && {
        code: "wrong-method",
        level: "stop",
        message: "A page cannot read the reply of Google Forms, so the button has to send as a plain form does.",
        fix: setOptions("Send as a form", "The button now sends as a form.", "action", { method: "submit" }),
      },
    isGoogleForm &&
      !action.name?.startsWith("entry.") && {
        code: "no-entry",
        level: "stop",
        message: "Google Forms drops an answer that does not name its question. Enter the form’s pre-filled link.",
      },
    isGoogleForm &&
      selection?.levels === 2 && {
        code: "loves-lost",
        level: "warning",
        message: "The Google form has no question for loves: a loved choice arrives like any other.",
        fix: ONE_LEVEL,
      },
    service?.preset.url === NETLIFY_FILE &&
      url === "/" && {
        code: "netlify-root",
        level: "warning",
        message: "On a site that is rendered by a server, a post to / never reaches Netlify’s form handling.",
        fix: setOptions("Post to the form’s file", `It now posts to ${NETLIFY_FILE}.`, "action", { url: NETLIFY_FILE }),
      },
  ];
}

/** What keeps counts from showing after a vote. */
function resultsObstacles({ results, action }: Config, service?: Service): Findings["obstacles"] {
  if (!results) return [];
  const reason =
    action?.method !== "post"
      ? "The button leaves the page, so nobody sees the results. They need a button that sends in the background."
      : !results.url && service?.addresses && !service.givesCounts
        ? `${service.name} does not answer with counts, so no results will show. Google Sheets does.`
        : "";
  return [reason !== "" && { code: "no-counts", level: "warning", message: reason, fix: REMOVE_RESULTS }];
}

export function judgeButton(config: Config, destination: Destination): Findings {
  const { action = {}, selection } = config;
  const url = addressOf(action);
  const address = addressObstacles(config);
  if (address.some((found) => found && found.level === "stop")) return { sample: null, obstacles: address };
  const service = serviceOf(action);
  const isPage = (action.method ?? "get") === "get";
  const sample = sampleOf(config, destination.way === "form" ? (destination.name?.trim() ?? "") : "");
  // Google Forms drops what it has no question for.
  if (sample && service?.read) sample.entries = sample.entries.filter(([name]) => /^entry\.\d+$/.test(name));
  const emptyPath = url.includes(CHOICES) && !selection?.min && emptyAnswer(config);
  return {
    sample,
    obstacles: [
      ...address,
      ...serviceObstacles(config, service),
      // The page that is opened may well read the choice from a script, as a second picker does.
      !(isPage && selection?.remember) && lastOnly(config, destination, service),
      isPage
        ? emptyPath && {
            ...emptyPath,
            message: `With nothing chosen, the button goes to an address without ${CHOICES}.`,
          }
        : emptyAnswer(config),
      destination.isFramed === true &&
        action.method !== "post" && {
          code: "framed",
          level: "warning",
          message: "This builder shows code in a frame of its own, so the button’s page opens inside that frame.",
        },
      ...resultsObstacles(config, service),
      idsForLabels(config),
      Boolean(action.join) && takesSeveral(config) && joinInId(config, action.join ?? ""),
      ownWords(config),
    ],
  };
}

/** WordPress supplies the button's address and a minimum of one choice, and checks each answer against the picker. */
export function judgeSite(config: Config): Findings {
  const visitor = visitorOf(config);
  const entries: Sample["entries"] = [["Choices", visitor?.value.join(JOIN) ?? ""]];
  if (visitor?.loved.length) entries.push(["Loved", visitor.loved.join(JOIN)]);
  return {
    sample: visitor && { ...visitor, story: `${visitor.story} Your site then keeps:`, entries },
    obstacles: [
      config.source !== undefined && {
        code: "source-unused",
        level: "warning",
        message:
          "Your site checks each vote against the items that are saved here, so the poll does not follow its live list.",
      },
      config.interaction?.add === true && {
        code: "own-words",
        level: "note",
        message: "Visitors can add their own words. You see them among the answers, and other visitors never do.",
      },
    ],
  };
}

/** A poll whose voters see the counts, or with no button a board that only shows them. */
export function judgeResults(config: Config, destination: Destination): Findings {
  const { action, results } = config;
  if (results?.url && !action?.url) {
    const fault = isStandInAddress(results.url)
      ? "The results still have the template’s stand-in address, which leads nowhere."
      : receiverFault(results.url);
    const story = "The picker is a board that takes no choice. It fetches its counts from:";
    return {
      sample: fault ? null : { story, value: [], loved: [], entries: [], address: results.url },
      obstacles: [fault !== null && { code: "bad-results-address", level: "stop", message: fault }],
    };
  }
  const { sample, obstacles } = judgeButton(config, destination);
  const off: Obstacle = {
    code: "no-results",
    level: "stop",
    message: "Results are off, so voters would see no counts.",
    fix: setOptions("Show results", "Voters now see the results.", "results", {}),
  };
  return {
    sample,
    obstacles: [
      Boolean(sample) && !results && off,
      // Here the counts are the point.
      ...obstacles.map((found): Obstacle | false =>
        found && found.code === "no-counts" ? { ...found, level: "stop", fix: undefined } : found,
      ),
    ],
  };
}
