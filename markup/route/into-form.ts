// The ways that end in a form of the page.

import { count, listed, quoted } from "../../lists/wording.ts";
import { idOf } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { lovedName } from "../../widget/for-markup.ts";
import { isSelector } from "../field-selector.ts";
import { ONE_LEVEL, setOptions } from "./fixes.ts";
import { idsForLabels, joinInId, outOfFrame, ownWords, waitFor } from "./shared-checks.ts";
import type { Destination, Findings, FormField, Obstacle, Sample } from "./types.ts";
import { choicesOf, labelsOf, takesSeveral, visitorOf } from "./visitor.ts";

const TEXT_JOIN = ", ";

export function judgeForm(config: Config, destination: Destination): Findings {
  const name = destination.name?.trim() ?? "";
  const visitor = name ? visitorOf(config) : null;
  const under = (key: string, ids: string[]): Sample["entries"] => ids.map((id) => [key, id]);
  return {
    sample: visitor && {
      ...visitor,
      story: `${visitor.story} Your form then sends, with its other fields:`,
      entries: [...under(name, visitor.value), ...under(lovedName(name), visitor.loved)],
    },
    obstacles: [
      !name && waitFor("no-name", "the answers have a name", "The answers need a name, or the form leaves them out."),
      outOfFrame(destination, "the page’s form"),
      destination.hasForm === false && {
        code: "no-form",
        level: "stop",
        message:
          "There is no form around the picker, so the answers go nowhere. Move it into one, or choose another way.",
      },
      name !== "" &&
        !name.endsWith("[]") &&
        takesSeveral(config) && {
          code: "last-only",
          level: destination.isPhp ? "stop" : "note",
          message: `${destination.isPhp ? "This site runs on PHP, which" : "PHP"} keeps only the last choice of several under one name. ${destination.isPhp ? "Use" : "If the form goes to PHP, use"} the name ${quoted(`${name}[]`)}.`,
        },
      idsForLabels(config),
      ownWords(config),
    ],
  };
}

/** The field that a typed name stands for. */
export function fieldNamed(fields: FormField[], typed: string): FormField | undefined {
  return fields.find(({ name, aliases }) => [name, ...aliases].includes(typed.trim()));
}

function intoText(config: Config, name: string, field?: FormField): Findings {
  const visitor = visitorOf(config);
  const choices = choicesOf(config);
  const lengths = choices.map((item) => idOf(item).length).sort((a, b) => b - a);
  const longest = lengths.slice(0, config.selection?.max ?? Infinity).reduce((sum, length) => sum + length + 2, -2);
  return {
    sample: visitor && {
      ...visitor,
      story: `${visitor.story} ${field ? "Your form" : "With a text field, your form"} then sends:`,
      entries: [[field?.sentAs || name, visitor.value.join(TEXT_JOIN)]],
    },
    obstacles: [
      longest > (field?.maxLength ?? Infinity) && {
        code: "field-too-short",
        level: "warning",
        message: `The field takes ${count(field?.maxLength ?? 0, "character")}, and an answer can have ${longest.toLocaleString("en")}. Raise the field’s limit, or allow fewer choices.`,
      },
      idsForLabels(config),
      takesSeveral(config) && joinInId(config, TEXT_JOIN),
      config.interaction?.add === true && {
        code: "own-words",
        level: field ? "note" : "warning",
        message: field
          ? "Visitors can add their own words, which arrive in the same text."
          : "Visitors’ own words can arrive only in a text field. A menu or tick boxes have no place for them.",
      },
    ],
  };
}

function intoOptions(config: Config, { options, isSingle }: FormField): Findings {
  const limited = isSingle ? { ...config, selection: { ...config.selection, min: 0, max: 1 } } : config;
  const visitor = visitorOf(
    limited,
    options.map(({ label }, index) => ({ id: `${index}`, label })),
  );
  const chosen = options.filter((_, index) => visitor?.value.includes(`${index}`));
  const known = new Set(options.flatMap(({ value, label }) => [value, label]));
  const unshown = choicesOf(config).filter((item) => !known.has(idOf(item)) && !known.has(item.label));
  return {
    sample: visitor && {
      story: `${visitor.story} Your form then sends:`,
      value: chosen.map(({ value }) => value),
      loved: [],
      entries: chosen.map(({ name, value }) => [name, value]),
    },
    obstacles: [
      unshown.length > 0 && {
        code: "not-an-option",
        level: "warning",
        message: `The field’s own options become the bubbles, and it has none for ${labelsOf(unshown)}. Add them to the field, or use a text field.`,
      },
      config.interaction?.add === true && {
        code: "own-words-lost",
        level: "warning",
        message: "This field has fixed options, so visitors’ own words cannot arrive. Use a text field for them.",
        fix: setOptions("Take no own words", "Visitors can no longer add words.", "interaction", { add: undefined }),
      },
      isSingle &&
        (config.selection?.max ?? 1) > 1 && {
          code: "single-field",
          level: "note",
          message: "This field holds one choice, so each tap replaces the last.",
        },
    ],
  };
}

function unknownField(typed: string, fields: FormField[]): Obstacle {
  const labelled = fields.find(({ label }) => label.toLowerCase() === typed.toLowerCase());
  const names = listed(
    fields.map(({ name }) => quoted(name)),
    6,
  );
  const help = labelled
    ? `That is a field’s label. Its name is ${quoted(labelled.name)}.`
    : fields.length > 0
      ? `There ${fields.length > 1 ? "are" : "is"} ${names}.`
      : "Add a text field to the form.";
  // No stop, since a script may add the field later.
  const message = `No field that bubbles can fill is named ${quoted(typed)}, so visitors would see no picker. ${help}`;
  return { code: "unknown-field", level: "warning", message };
}

export function judgeField(config: Config, destination: Destination): Findings {
  const typed = destination.field?.trim() ?? "";
  const { fields } = destination;
  const field = fields && fieldNamed(fields, typed);
  const found = field?.options.length ? intoOptions(config, field) : intoText(config, typed, field);
  const isUnknown = fields !== undefined && !field && typed !== "" && (!isSelector(typed) || /^#[\w-]+$/.test(typed));
  return {
    sample: typed && !isUnknown ? found.sample : null,
    obstacles: [
      !typed && waitFor("no-field", "you have named the field", "Name the field that gets the answers."),
      outOfFrame(destination, "the page’s form"),
      isUnknown && unknownField(typed, fields),
      field?.options.length === 0 &&
        config.items.length === 0 &&
        waitFor("no-items", "the picker has items", "A text field has no options, so the picker needs items."),
      config.selection?.levels === 2 && {
        code: "loves-lost",
        level: "warning",
        message: "A field has no place for loves: a loved choice arrives like any other.",
        fix: ONE_LEVEL,
      },
      ...found.obstacles,
    ],
  };
}
