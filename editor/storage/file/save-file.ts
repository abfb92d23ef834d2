import { withPart } from "../../ui/dialogs.ts";

export function saveFile(): void {
  // A field hands over its text when it loses focus, and a save by key should include that text.
  const focused = document.activeElement;
  if (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement) {
    focused.blur();
    focused.focus();
  }
  withPart(import("./client.tsx"), ({ save }) => save());
}
