import { Import, Share } from "lucide-static";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isFileSession } from "../document/file-session.ts";
import { openExport } from "../export/index.tsx";
import { HostButtons, isHosted } from "../host/index.tsx";
import { importText } from "../import/index.tsx";
import { saveFile } from "../storage/file/save-file.ts";
import { Button } from "../ui/button.tsx";
import { openDialog } from "../ui/dialogs.ts";
import { onDemand } from "../ui/on-demand.tsx";

const SaveButton = onDemand(async () => (await import("../storage/file/save-button.tsx")).SaveButton);

function onSaveKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.key.toLowerCase() !== "s") return;
  event.preventDefault();
  if (isFileSession) saveFile();
  else if (!isHosted && !document.querySelector("dialog[open]")) openExport();
}

export function DocumentButtons(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", onSaveKey);
    return () => removeEventListener("keydown", onSaveKey);
  }, []);

  return (
    <>
      <Button icon={Import} onClick={() => importText("")}>
        <span class="wide-only">Import</span>
      </Button>
      {isHosted ? (
        <HostButtons />
      ) : (
        <Button icon={Share} variant={isFileSession ? "plain" : "primary"} onClick={openExport}>
          <span class={isFileSession ? "wide-only" : undefined}>Export</span>
        </Button>
      )}
      {isFileSession && <SaveButton />}
      {openDialog.value}
    </>
  );
}
