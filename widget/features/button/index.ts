import type { Feature, Picker } from "../../core/feature.ts";
import css from "./action-button.css?inline";
import { ActionButton } from "./action-button.ts";

/** With `action.url`, a button under the bubbles sends the choice. */
export function button(picker: Picker): Feature {
  const control = new ActionButton(picker);
  return { styles: css, show: () => control.update(picker.choices.settings) };
}
