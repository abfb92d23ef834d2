import type { Config } from "../../schema/types.ts";

/** Where a choice goes. `site` is WordPress's "Keep the answers on this site". */
export type Way = "form" | "field" | "button" | "site" | "links" | "filter" | "remember" | "results" | "nowhere";

/** A field of a form that bubbles can take over. */
export interface FormField {
  /** What an owner would type for it: its name, or else a selector. */
  name: string;
  /** Its other names, such as its id. */
  aliases: string[];
  /** Its question, or empty. */
  label: string;
  kind: "text" | "hidden" | "select" | "checkboxes" | "radios";
  /** It holds one option at most. */
  isSingle: boolean;
  /** The name under which a text field is sent. */
  sentAs: string;
  options: { name: string; value: string; label: string }[];
  maxLength?: number;
}

/** A way, and what is known of the page. Leave out what is not known: nothing is then said about it. */
export interface Destination {
  way: Way;
  /** For `form`: the picker's name. */
  name?: string;
  /** For `field`: its name, id or selector, as typed. */
  field?: string;
  /** The fields of the page. */
  fields?: FormField[];
  /** Whether there is a form around the picker. */
  hasForm?: boolean;
  /** The site runs on PHP, as WordPress does. */
  isPhp?: boolean;
  /** The picker stands in a frame of its own, as on Wix. */
  isFramed?: boolean;
  /** The owner has knowingly kept the button beside a form, a field or links. */
  keepsButton?: boolean;
  /** The owner chose this way. Otherwise `nowhere` may be an oversight. */
  isChosen?: boolean;
}

export interface Fix {
  /** For its button. */
  label: string;
  /** For the toast afterwards. */
  done: string;
  change(config: Config): Config;
}

export interface Obstacle {
  /** The kind, for programs. */
  code: string;
  /** With a `stop`, answers would be lost: publish nothing. With a `warning`, some may be. A `note` may surprise. */
  level: "stop" | "warning" | "note";
  message: string;
  /** For a stop that is only a setting still to be filled in. It ends "The code appears here once …". */
  until?: string;
  /** The id of the item to open. */
  item?: string;
  fix?: Fix;
}

/** What one visitor's choice comes to. */
export interface Sample {
  /** Such as: A visitor chooses “Rock” and “Jazz”. Your form then sends: */
  story: string;
  /** The ids that the visitor chose, and those of them that are loved. */
  value: string[];
  loved: string[];
  /** Names and values as they arrive. Empty where all is in the address, or nothing is sent. */
  entries: [name: string, value: string][];
  /** For a button or a link: where it goes, with any query. It may be relative to the page. */
  address?: string;
}

export interface Verdict {
  /** Null while there is nothing to show. */
  sample: Sample | null;
  /** Stops first, then warnings, then notes. */
  obstacles: Obstacle[];
  /** There is no stop. */
  isReady: boolean;
}

/** What the judge of one way finds. An obstacle that does not apply is false. */
export interface Findings {
  sample: Sample | null;
  obstacles: (Obstacle | false)[];
}
