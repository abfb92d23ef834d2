import { openDialog, withPart } from "../ui/dialogs.ts";

/** Whether a pasted text is the link of a sheet or a CSV file, and so no list of one item. */
export const isListLink = (text: string): boolean =>
  /^https?:\/\/(docs\.google\.com\/\S*spreadsheets\/\S+|\S+\.[ct]sv(\?\S*)?)$/i.test(text.trim());

/** Without a link, it opens on the picker's own source, if there is one. */
export function openLiveList(link?: string): void {
  withPart(import("./live-list-dialog.tsx"), ({ LiveListDialog }) => {
    openDialog.value = <LiveListDialog link={link?.trim()} />;
  });
}
