import { computed, useSignalEffect } from "@preact/signals";
import { Save } from "lucide-static";
import type { JSX } from "preact";
import { isSaving, isUnsaved, openedFile } from "../../document/file-session.ts";
import { hasUnappliedText } from "../../document/unapplied.ts";
import { Button } from "../../ui/button.tsx";
import { saveFile } from "./save-file.ts";
import "./save-button.css";

const hasChanges = computed(() => isUnsaved.value || hasUnappliedText.value);

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

export function SaveButton(): JSX.Element {
  useSignalEffect(() => {
    const name = openedFile.value?.name;
    if (name) document.title = `${hasChanges.value ? "• " : ""}${name} – Bubble Picker editor`;
    if (!hasChanges.value) return;
    addEventListener("beforeunload", askBeforeLeaving);
    return () => removeEventListener("beforeunload", askBeforeLeaving);
  });

  const file = openedFile.value;
  const state = isSaving.value
    ? "Saving…"
    : isUnsaved.value
      ? "Unsaved changes"
      : hasUnappliedText.value
        ? "Not applied"
        : "Saved";
  return (
    <>
      <Button variant="primary" icon={Save} disabled={!file} aria-keyshortcuts="Control+S Meta+S" onClick={saveFile}>
        <span class="wide-only">Save</span>
      </Button>
      <div class="file-status" data-unsaved={hasChanges.value}>
        <strong title={file?.name}>{file?.name}</strong>
        <span role="status" aria-label="File">
          {file ? state : "No file is open"}
        </span>
      </div>
    </>
  );
}
