import { show } from "../../../schema/problem.ts";
import type { Picker } from "../../core/feature.ts";
import { BOXES, type Control, FIELDS } from "./field.ts";

/** Milliseconds for which a fault is kept quiet, since many forms are drawn by a script of their own. */
const GRACE = 1000;

/** Undefined where nothing fits the selector, the end of a sentence about the field, or empty while all is well. */
export type Fault = string | undefined;

function wording(root: Document, selector: string, fault: Fault): string {
  // Export and the block make a selector of the name that the owner typed.
  const typed = show(/\[id=(["'])(.+?)\1/.exec(selector)?.[2] ?? selector);
  if (fault) return `The field ${typed} ${fault}`;
  const fields = [...root.querySelectorAll<Control>(FIELDS)];
  const likely = [...fields.filter((field) => field.matches(`select,${BOXES}`)), ...fields];
  const names = [...new Set(likely.map(({ name }) => name.replace(/\[]$/, "")))].slice(0, 10);
  return `No field matches ${typed}. The page has${names[0] ? `: ${names.join(", ")}` : " none"}`;
}

/** Gives the way to tell the owner of a fault, once, if it lasts. Visitors never see it. */
export function complainer(
  picker: Picker,
  root: Document,
  selector: string,
  signal: AbortSignal,
): (fault: Fault) => void {
  let last: Fault = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (fault) => {
    if (fault === last || document.readyState === "loading") return;
    last = fault;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (fault === "" || signal.aborted) return;
      picker.report([{ code: "field", message: wording(root, selector, fault), path: "", fatal: true }], "", false);
    }, GRACE);
  };
}
