// The ways in which a choice stays with the visitor, and nothing reaches the owner.

import { listed, quoted } from "../../lists/wording.ts";
import { idOf } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { outOfFrame, waitFor } from "./shared-checks.ts";
import type { Destination, Findings } from "./types.ts";
import { choicesOf, itemsWhere, labelsOf, visitorOf } from "./visitor.ts";

const whatIsSent = ({ action }: Config): string =>
  action?.url ? `The button then takes the choice to ${quoted(action.url, 60)}.` : "Nothing is sent to you.";

export function judgeLinks(config: Config, { isFramed }: Destination): Findings {
  const [link] = itemsWhere(config, ({ href }) => href);
  // A parent is tapped to show its children.
  const unlinked = itemsWhere(config, ({ href, children }) => !href && !children?.length);
  const story = link && `A visitor taps ${quoted(link.label)}, and goes to:`;
  return {
    sample: story ? { story, value: [], loved: [], entries: [], address: link.href } : null,
    obstacles: [
      !link && waitFor("no-link", "a bubble has a link", "No bubble has a link yet."),
      link !== undefined &&
        unlinked[0] !== undefined && {
          code: "unlinked",
          level: "warning",
          message: `A tap on ${labelsOf(unlinked)} leads nowhere, since there is no link.`,
          item: idOf(unlinked[0]),
        },
      isFramed === true && {
        code: "framed",
        level: "warning",
        message: "This builder shows code in a frame of its own, so links open inside that frame.",
      },
    ],
  };
}

export function judgeFilter(config: Config, destination: Destination): Findings {
  const { items, match } = config.filter ?? {};
  const visitor = items ? visitorOf(config) : null;
  const labels = choicesOf(config).filter((item) => visitor?.value.includes(idOf(item)));
  const tags = new Intl.ListFormat("en-GB", { type: match === "all" ? "conjunction" : "disjunction" }).format(
    labels.slice(0, 5).map(({ label }) => quoted(label)),
  );
  return {
    sample: visitor && {
      ...visitor,
      story: `${visitor.story} The cards that are tagged ${tags} stay, and the rest are hidden. ${whatIsSent(config)}`,
      entries: [],
    },
    obstacles: [
      !items && waitFor("no-cards", "you have said what to filter", "Say which elements of the page to filter."),
      outOfFrame(destination, "the page’s cards"),
    ],
  };
}

export function judgeRemember(config: Config, { isFramed }: Destination): Findings {
  const { remember, param } = config.selection ?? {};
  const visitor = remember || param ? visitorOf(config) : null;
  const places = [
    remember && `their browser, under ${quoted(remember)}`,
    param && `the page’s address, as ${quoted(param)}`,
  ];
  return {
    sample: visitor && {
      ...visitor,
      story: `${visitor.story} That is kept in ${listed(places.flatMap((place) => place || []))}, and is chosen again when they come back. ${whatIsSent(config)}`,
      entries: [],
    },
    obstacles: [
      !remember && !param && waitFor("no-key", "the choice has a name", "Give the choice a name to be kept under."),
      isFramed === true && {
        code: "framed",
        level: "warning",
        message:
          "This builder shows code in a frame of its own. The picker cannot see the page’s address from there, and a browser may forget what a frame stores.",
      },
    ],
  };
}

export function judgeNowhere(config: Config, { isChosen }: Destination): Findings {
  if (isChosen) {
    const visitor = visitorOf(config);
    const story = `${visitor?.story ?? "There is nothing to choose."} ${whatIsSent(config)}`;
    return { sample: { value: [], loved: [], ...visitor, story, entries: [] }, obstacles: [] };
  }
  const message = "The answers go nowhere yet. Visitors can choose, but you will not get their choices.";
  const isLost = !config.action?.url && choicesOf(config).length > 0;
  return { sample: null, obstacles: [isLost && { code: "nowhere", level: "warning", message }] };
}
