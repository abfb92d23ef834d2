// Checks that hold for more than one way.

import { quoted } from "../../lists/wording.ts";
import { idOf } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { hasOwnId, sendLabels, setOptions } from "./fixes.ts";
import type { Destination, Obstacle } from "./types.ts";
import { choicesOf } from "./visitor.ts";

export const waitFor = (code: string, until: string, message: string): Obstacle => ({
  code,
  level: "stop",
  until,
  message,
});

export function idsForLabels(config: Config): Obstacle | false {
  const item = choicesOf(config).find(hasOwnId);
  if (!item) return false;
  const message = `You get each item’s id, not its label: ${quoted(item.label)} arrives as ${quoted(idOf(item))}.`;
  return { code: "ids", level: "note", message, fix: sendLabels(config) };
}

export function ownWords({ interaction }: Config): Obstacle | false {
  const message = "Visitors can add their own words, which arrive among the other choices.";
  return interaction?.add === true && { code: "own-words", level: "note", message };
}

/** For choices that arrive as one text. */
export function joinInId(config: Config, join: string): Obstacle | false {
  const item = choicesOf(config).find((choice) => idOf(choice).includes(join.trim() || join));
  if (!item) return false;
  const message = `The choices arrive as one text with ${quoted(join)} between them, so ${quoted(idOf(item))} will look like two. Give that item an id without it.`;
  return { code: "join-in-id", level: "note", message, item: idOf(item) };
}

export function emptyAnswer({ selection }: Config): Obstacle | false {
  return (
    !selection?.min && {
      code: "empty-answer",
      level: "warning",
      message: "A visitor can press the button with nothing chosen. You get an empty answer, and they are thanked.",
      fix: setOptions("Ask for one choice", "The button now needs one choice.", "selection", { min: 1 }),
    }
  );
}

export function outOfFrame({ isFramed }: Destination, what: string): Obstacle | false {
  const message = `This builder shows code in a frame of its own, from which the picker cannot reach ${what}. Use a button that sends in the background.`;
  return isFramed === true && { code: "framed", level: "stop", message };
}
