import type { Picker } from "../../core/feature.ts";
import { asTaps } from "../../core/model/as-taps.ts";

export const idOfControl = (node: Element): string => node.getAttribute("data-id") ?? (node as HTMLInputElement).value;

/** Reads the markup's boxes. Returns a function that gives their choice to the picker, once that holds the value. */
export function readEarlyTaps(picker: Picker, controls: HTMLInputElement[]): () => void {
  const { host, choices, commands } = picker;
  // The box of a parent that only opens says whether it is open.
  const boxes = controls.filter((box) => {
    const opensOnly = choices.get(box.value)?.opensOnly;
    if (opensOnly) choices.setOpen(box.value, box.checked);
    return !opensOnly;
  });
  const idsOf = (test: (box: HTMLInputElement) => unknown): string[] => boxes.filter(test).map(idOfControl);
  const on = idsOf((box) => box.checked && !box.defaultChecked);
  const off = idsOf((box) => !box.checked && box.defaultChecked);
  // The order of the taps is not kept, so a choice outweighs "None of these", unless that has the focus.
  const [focused] = idsOf((box) => box.matches(":focus"));
  const rank = (id: string): number => (choices.get(id)?.item.exclusive ? (id === focused ? 1 : -1) : 0);
  on.sort((a, b) => rank(a) - rank(b));

  return () => {
    // A server may have checked the boxes. A radio button speaks for the whole choice, and a checkbox only for itself.
    const served = idsOf((box) => box.defaultChecked);
    const kept = host.value.filter(
      (id) => served.includes(id) || (boxes[0]?.type !== "radio" && !idsOf(Boolean).includes(id)),
    );
    const first = picker.value.isUntouched && !choices.first ? [...new Set([...kept, ...served])] : host.value;
    if (`${first}` !== `${host.value}`) host.value = first;
    if (!on[0] && !off[0]) return picker.commit();
    host.value = asTaps(choices, [...first.filter((id) => !off.includes(id) && !on.includes(id)), ...on]);
    const refused = choices.get(on.findLast((id) => !choices.selected.has(id)) as string);
    const { max, onLimit } = choices.settings.selection;
    if (refused && choices.selected.size === max && onLimit === "block") commands.refuse(refused);
    for (const type of ["input", "change"]) picker.emit(type);
  };
}
