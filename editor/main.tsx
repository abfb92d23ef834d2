import "./styles/base.css";
import { render } from "preact";
import { startAdvice } from "./advice/watch.ts";
import { backupRestorer } from "./document/backup-file.ts";
import { isFileSession } from "./document/file-session.ts";
import { pictureLibrary } from "./document/pictures/library.ts";
import { isHosted } from "./host/index.tsx";
import { watchDraft } from "./json/draft.ts";
import { App } from "./shell/app.tsx";
import { listenForDropsAndPastes } from "./shell/drop-and-paste.ts";
import { showMyPickers } from "./shell/open-dialogs.tsx";
import { openFromAddress } from "./shell/open-from-address.ts";
import { listenForUndo } from "./shell/undo-input.ts";
import { startStorage } from "./storage/start.ts";
import { STARTER } from "./templates/starter.ts";

async function start(): Promise<void> {
  // A host's picker, or a file opened by the command, is the only copy being edited: the editor's store stays out of it.
  if (isHosted) {
    const { choosePicture, libraryName, startHost } = await import("./host/session.tsx");
    await startHost(STARTER.config);
    if (libraryName.value) pictureLibrary.value = { name: libraryName.value, choose: choosePicture };
  } else if (!isFileSession) {
    await startStorage();
    backupRestorer.value = (backup) => showMyPickers({ backup });
  }
  watchDraft();
  listenForUndo();
  listenForDropsAndPastes();
  document.getElementById("not-started")?.remove();
  render(<App />, document.getElementById("app") as HTMLElement);
  startAdvice();
  if (!isHosted) await openFromAddress();
}

start();
