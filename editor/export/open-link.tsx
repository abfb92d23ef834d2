import { toRefusal } from "../../lists/refusal.ts";
import { formatConfig } from "../../schema/format.ts";
import { config } from "../document/document.ts";
import { openAsNewPicker } from "../document/open-picker.ts";
import { openDialog } from "../ui/dialogs.ts";
import { RefusalDialog } from "../ui/refusal-view.tsx";
import { unpackShare } from "./share-link.ts";

export async function openLink(): Promise<void> {
  const fragment = location.hash;
  // Left in the address, the link would replace later edits at every reload.
  history.replaceState(null, "", location.pathname + location.search);
  try {
    const shared = (await unpackShare(fragment)).config;
    if (formatConfig(shared) !== formatConfig(config.peek()))
      openAsNewPicker(shared, { notice: "Opened the shared picker." });
  } catch (error) {
    openDialog.value = (
      <RefusalDialog title="The link did not open" refusal={toRefusal(error)}>
        Your own picker is unchanged.
      </RefusalDialog>
    );
  }
}
