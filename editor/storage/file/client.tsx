import { batch } from "@preact/signals";
import { toRefusal } from "../../../lists/refusal.ts";
import { formatConfig } from "../../../schema/format.ts";
import { ownPart } from "../../../schema/own-part.ts";
import type { Config } from "../../../schema/types.ts";
import { readOrRefuse } from "../../document/config-reading.ts";
import { config, editConfig, openDocument, replaceDocument } from "../../document/document.ts";
import { isSaving, isUnsaved, openedFile } from "../../document/file-session.ts";
import { markUsed } from "../../document/used-ids.ts";
import { downloadJson } from "../../export/download-json.ts";
import { Button } from "../../ui/button.tsx";
import { closeDialog, openDialog } from "../../ui/dialogs.ts";
import { RefusalDialog } from "../../ui/refusal-view.tsx";
import { Conflict, getFile, putFile } from "./server.ts";

let isSaveWaiting = false;

async function load(adopt: (loaded: Config, name: string) => void): Promise<void> {
  closeDialog();
  try {
    const file = await getFile();
    const loaded = readOrRefuse(JSON.stringify(file.config), file.name).config;
    batch(() => {
      adopt(loaded, file.name);
      markUsed(loaded);
      openedFile.value = { ...file, config: config.peek() };
    });
  } catch (error) {
    const retry = (
      <Button variant="primary" autofocus onClick={() => load(adopt)}>
        Try again
      </Button>
    );
    openDialog.value = (
      <RefusalDialog title="The file did not open" refusal={toRefusal(error)} actions={retry}>
        Nothing is written to it until it has been opened.
      </RefusalDialog>
    );
  }
}

export function openFile(): Promise<void> {
  // Until the file is open, a starter template could be taken for its content.
  openDocument({ items: [] });
  return load(openDocument);
}

function reloadFile(): Promise<void> {
  return load((loaded, name) => replaceDocument(loaded, `Loaded ${name} from disk.`));
}

function showFailure(error: unknown): void {
  const isConflict = error instanceof Conflict;
  const actions = (
    <>
      <Button onClick={() => downloadJson(config.peek())}>Download my version</Button>
      {isConflict && <Button onClick={reloadFile}>Load the file from disk</Button>}
      <Button variant="primary" autofocus onClick={closeDialog}>
        Keep editing
      </Button>
    </>
  );
  const title = isConflict ? "The file changed on disk" : "The file was not saved";
  openDialog.value = (
    <RefusalDialog title={title} refusal={toRefusal(error)} actions={actions}>
      Your edits are still here.
      {isConflict && " Loading the file replaces them; Undo brings them back, and Save then writes them over it."}
    </RefusalDialog>
  );
}

export async function save(): Promise<void> {
  const file = openedFile.peek();
  // A second request would carry the old revision, and be taken for a conflict.
  isSaveWaiting = isSaving.peek();
  if (!file || isSaveWaiting || !isUnsaved.peek()) return;
  const sent = config.peek();
  isSaving.value = true;
  try {
    const reply = await putFile(ownPart(sent, file.layers), file.revision);
    batch(() => {
      markUsed(sent);
      // Edits made meanwhile stay, and count as unsaved.
      const isCurrent = config.peek() === sent;
      if (isCurrent && formatConfig(reply.config) !== formatConfig(sent)) editConfig(() => reply.config);
      // The base may have changed on disk, and a document must be compared with the base that it was merged with.
      openedFile.value = isCurrent
        ? { ...reply, config: config.peek() }
        : { ...file, revision: reply.revision, config: sent };
    });
  } catch (error) {
    isSaveWaiting = false;
    showFailure(error);
  }
  isSaving.value = false;
  if (isSaveWaiting) await save();
}
