import { signal } from "@preact/signals";
import type { ComponentChild } from "preact";

export { withPart } from "../document/with-part.ts";

/** The one dialog of import, export or saving that is open, if any. */
export const openDialog = signal<ComponentChild>(null);

export function closeDialog(): void {
  openDialog.value = null;
}
