import type { Feature, Picker } from "../../core/feature.ts";
import { PlainList } from "./plain-list.ts";

/** Plain checkboxes, where the browser cannot run bubbles. */
export const plain = ({ host, choices, commands }: Picker): Feature => ({
  fallBack: () => new PlainList(host, choices, commands),
});
