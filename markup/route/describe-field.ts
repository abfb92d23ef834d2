import { count } from "../../lists/wording.ts";
import type { FormField } from "./types.ts";

const KINDS = { text: "Text", hidden: "Hidden", select: "Menu", checkboxes: "Tick boxes", radios: "Radio buttons" };

/** Such as "Menu, 4 options". */
export function describeField({ kind, options }: FormField): string {
  return options.length > 0 ? `${KINDS[kind]}, ${count(options.length, "option")}` : KINDS[kind];
}
