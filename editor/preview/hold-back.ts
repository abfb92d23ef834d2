// The preview never sends or navigates. What a page would have done is shown instead.
import { signal } from "@preact/signals";
import type { BubblePickerElement } from "../../widget/index.ts";
import { previewMode } from "../document/workspace.ts";

export type HeldBack = { kind: "link"; url: string } | { kind: "send"; ids: string[]; entries: [string, string][] };

export const heldBack = signal<HeldBack | null>(null);

export function holdBackDepartures(element: BubblePickerElement): void {
  element.addEventListener("bubble-send", (event) => {
    event.preventDefault();
    heldBack.value = { kind: "send", ids: element.value, entries: event.detail.entries };
  });
  const onClick = (event: MouseEvent): void => {
    const link = event
      .composedPath()
      .find((node): node is HTMLAnchorElement => node instanceof HTMLAnchorElement && node.href !== "");
    if (!link) return;
    event.preventDefault();
    if (previewMode.peek() === "try") heldBack.value = { kind: "link", url: link.getAttribute("href") ?? "" };
  };
  element.addEventListener("click", onClick, { capture: true });
  element.addEventListener("auxclick", onClick, { capture: true });
}
