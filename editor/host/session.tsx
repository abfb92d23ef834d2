import { effect, signal } from "@preact/signals";
import { toRefusal } from "../../lists/refusal.ts";
import type { Config } from "../../schema/types.ts";
import { readOrRefuse } from "../document/config-reading.ts";
import { config, openDocument } from "../document/document.ts";
import { customPageColor, pageTone } from "../document/preview-page.ts";
import { markUsed } from "../document/used-ids.ts";
import { importText } from "../import/index.tsx";
import { openDialog } from "../ui/dialogs.ts";
import { RefusalDialog } from "../ui/refusal-view.tsx";
import { askHost, tellHost } from "./channel.ts";
import type { PictureUse } from "./protocol.ts";

const PAUSE_MS = 300;

/** What the host calls its collection of pictures, if it has one. */
export const libraryName = signal<string | undefined>(undefined);

/** What the host holds already, or must not be given. */
let settled: Config | undefined;

function sendChanges(): void {
  if (config.peek() === settled) return;
  settled = config.peek();
  tellHost({ type: "bubble-picker:change", config: JSON.stringify(settled) });
}

export function returnToHost(): void {
  // A field hands over its text when it loses focus.
  (document.activeElement as HTMLElement | null)?.blur();
  sendChanges();
  tellHost({ type: "bubble-picker:close" });
}

function open(text: string): void {
  try {
    openDocument(readOrRefuse(text, "This picker").config);
    // Even a template that is unchanged may have been published, and have answers.
    markUsed(config.peek());
  } catch (error) {
    openDocument({ items: [] });
    openDialog.value = (
      <RefusalDialog title="The picker did not open" refusal={toRefusal(error)}>
        It stays as it is unless you make a new one here.
      </RefusalDialog>
    );
  }
  settled = config.peek();
}

export async function choosePicture(use: PictureUse): Promise<string | undefined> {
  return (await askHost({ type: "bubble-picker:choose-picture", use }, "bubble-picker:picture")).url;
}

/** Opens the host's config, or else `starter`, and sends back every change. */
export async function startHost(starter: Config): Promise<void> {
  const opening = await askHost({ type: "bubble-picker:ready" }, "bubble-picker:open");
  if (opening.config) open(opening.config);
  else openDocument(starter);
  if (opening.pageColor) {
    customPageColor.value = opening.pageColor;
    pageTone.value = opening.pageColor === "#ffffff" ? "light" : "custom";
  }
  let untouched: Config | undefined = config.peek();
  effect(() => {
    if (config.value === untouched) return;
    untouched = undefined;
    const timer = setTimeout(sendChanges, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  if (opening.wantsImport) importText("");
  libraryName.value = opening.libraryName;
}
