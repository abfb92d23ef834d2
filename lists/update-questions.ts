import type { Answers } from "./answers.ts";
import type { Changes } from "./plan/update.ts";
import { either, type Question, unless } from "./question.ts";
import { count } from "./wording.ts";

export function askAboutUpdate(
  { missing, clashes, isRenumbered }: Changes,
  hasIds: boolean,
  given: Answers,
): Question[] {
  const questions: (Question | false)[] = [
    hasIds && {
      label: "Match by",
      certainty: unless(given.match, isRenumbered ? "guess" : "sure"),
      text: "The list has numbered its rows afresh, so items are known by their labels.",
      options: either("match", given.match ?? (isRenumbered ? "label" : "id"), [
        ["id", "Id, or else label"],
        ["label", "Label only"],
      ]),
    },
    missing.length > 0 && {
      label: "Not in the list",
      certainty: "sure",
      text: "",
      options: either("missing", given.missing ?? "remove", [
        ["remove", "Remove those items"],
        ["keep", "Keep those items"],
      ]),
    },
    clashes > 0 && {
      label: "Colours and pictures",
      certainty: unless(given.look, "guess"),
      text: `The list has another colour or picture for ${count(clashes, "item")}. Yours are kept.`,
      options: either("look", given.look ?? "mine", [
        ["mine", "Keep mine"],
        ["list", "Take the list's"],
      ]),
    },
  ];
  return questions.filter((question) => question !== false);
}

export function askReading(isAsBefore: boolean, given: Answers): Question | null {
  if (!isAsBefore && !given.reading) return null;
  return {
    label: "Reading",
    certainty: unless(given.reading, "guess"),
    text: "The list is read as it was for this picker before.",
    options: either("reading", given.reading ?? "last", [
      ["last", "As before"],
      ["afresh", "Read it afresh"],
    ]),
  };
}
