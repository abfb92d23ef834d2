import { MAX_ITEMS } from "../../../schema/limits.ts";
import { ancestry } from "../../core/view/page-scheme.ts";
import { boxField } from "./box-field.ts";
import { COVER, FOR, holders } from "./cover.ts";
import { BOXES, type Field, isHidden, nearest, within } from "./field.ts";
import { selectField } from "./select-field.ts";
import { textField } from "./text-field.ts";

/** A field, and the element by which the selector led to it. */
export interface Found extends Field {
  named: Element;
}

/** What the picker has taken over so far. `isCopy` says that the two were cloned together. */
export interface Held {
  field: Found;
  isCopy: boolean;
}

const COMBOBOX = "[role=combobox],[role=listbox]";

export const TAKEN = "already has a picker; remove one of them";

export const isBeside = (picker: Element): boolean => picker.hasAttribute("data-beside");

function matchesOf(root: Document, selector: string): HTMLInputElement[] {
  const name = CSS.escape(selector);
  // Builders make ids such as 1234 or contact[topics], which people paste as they are. A bare name serves too.
  for (const query of [
    selector[0] === "#" && `[id=${CSS.escape(selector.slice(1))}]`,
    selector,
    `[name=${name}],[name=${name}\\[\\]],[id=${name}]`,
  ]) {
    try {
      const matches = query ? [...root.querySelectorAll<HTMLInputElement>(query)] : [];
      // Rails puts an empty hidden input of the same name before its field.
      const seen = matches.filter(({ type }) => type !== "hidden");
      if (matches[0]) return seen[0] ? seen : matches;
    } catch {
      // It is no selector, and may yet be a name.
    }
  }
  return [];
}

/** Choices.js, Select2 and their like put the control out of sight, and build their own around it or after it. */
function isReplaced(control: Element): unknown {
  const { display, clip, clipPath, opacity } = getComputedStyle(control);
  const { parentElement: parent, nextElementSibling: next } = control;
  // Theirs is a list, opens one, or has a text input of its own that is not submitted.
  const typing = parent?.querySelector("input:is([type=text],[type=search]):not([name])") ?? control;
  return (
    (display === "none" || clip !== "auto" || clipPath !== "none" || opacity === "0") &&
    (typing !== control ||
      parent?.closest(COMBOBOX) ||
      (next && within(next, `${COMBOBOX},div[tabindex],[aria-haspopup],[aria-expanded]`)))
  );
}

/** The body's overflow is the window's, and hides nothing. */
const isFolded = (node: Element): boolean =>
  node.matches("body *") && !(node.clientHeight * node.clientWidth) && getComputedStyle(node).overflow !== "visible";

/** Drawers, popups and folded sections put what they hold out of reach, and yet leave it a box. */
const isShut = (node: Element): unknown =>
  node.closest("[inert],[aria-hidden=true],details:not([open])") ||
  getComputedStyle(node).visibility === "hidden" ||
  ancestry(node).some(isFolded);

/** `copies` are the same field in other rows of a repeater, whose boxes may have the same names. */
function boxesOf(node: HTMLInputElement, matches: Element[], copies: Element[]): HTMLInputElement[] {
  const isBox = node.matches(BOXES);
  let row: ParentNode = node;
  while (isBox && row.parentNode && !copies.some((copy) => row.parentNode?.contains(copy))) row = row.parentNode;
  const boxes = [...row.querySelectorAll<HTMLInputElement>(BOXES)].filter(
    (box) => !isBox || (box.form === node.form && (matches.includes(box) || (box.name && box.name === node.name))),
  );
  // Among boxes that are submitted, one without a name is a tool, such as "Select all".
  const named = boxes.filter((box) => box.name);
  return named[0] ? named : boxes;
}

/**
 * The picker's field. Of several copies, it is the nearest one that shows and has no picker. Gives undefined if none
 * fits, or else what is wrong, as the end of a sentence about the field.
 */
export function findField(root: Document, picker: Element, selector: string, held?: Held): Found | string | undefined {
  const mine = held?.field.named;
  const matches = matchesOf(root, selector);
  // A repeater may rename its rows' fields. Elsewhere, a field that no longer fits has become another field.
  const marked = [...root.querySelectorAll<HTMLInputElement>(`[${FOR}=${CSS.escape(selector)}]`)].filter(
    (node) => node !== mine || held?.isCopy || matches[0],
  );
  // Marks without a holder are those of a clone, which is for the picker that was cloned with it.
  const takesClone = picker.isConnected && !mine?.isConnected;
  const isFree = (node: Element): boolean =>
    holders.has(node)
      ? holders.get(node) === picker && (node === mine || !mine?.isConnected)
      : takesClone || !node.hasAttribute(COVER);
  // A loose selector may fit other fields too. Only one of the same name is a copy that can serve instead.
  const name = (mine?.isConnected ? mine : matches.find(isFree))?.getAttribute("name");
  const free = [...marked, ...matches.filter((node) => node.getAttribute("name") === name)].filter(isFree);
  // A picker that cannot move belongs to the hidden copy that it stands in.
  const apartFrom = isBeside(picker) ? null : picker;
  const shown = free.filter((node) => {
    const whole = (node === mine ? held?.field.holder : node.matches(BOXES) && node.parentElement) || node;
    return !isHidden(whole, apartFrom) && (apartFrom || !isShut(whole.parentElement ?? picker));
  });
  const [node] = nearest(shown[0] ? shown : free, picker);
  if (!node) return matches[0] && TAKEN;

  let field: Field;
  if (node.matches("select") || (/^(text|hidden|search)/.test(node.type) && "required" in node)) {
    if (node.type !== "hidden" && isReplaced(node))
      return "is already shown by another script; turn that off for this field";
    field = node.matches("select") ? selectField(node as Element as HTMLSelectElement) : textField(node);
  } else {
    const copies = marked.filter((other) => other !== node && other !== mine);
    const [first, ...rest] = boxesOf(node, matches, copies);
    if (!first) {
      const { localName, type } = node;
      const kind = localName === "input" ? `input type="${type}"` : localName;
      return `is <${kind}>; use a select, a text or hidden input, checkboxes or radios`;
    }
    field = boxField([first, ...rest]);
  }
  if ((holders.get(field.controls[0]) ?? picker) !== picker) return TAKEN;
  if (field.options?.[MAX_ITEMS]) return "is over the limit of 2,000 items";
  return { ...field, named: node.matches(BOXES) ? field.controls[0] : node };
}
