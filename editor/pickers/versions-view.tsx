import { Copy, Download, Trash2 } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { duplicatePicker, eraseVersion, exportPicker, restoreVersion } from "../storage/library.ts";
import type { Card, Version } from "../storage/picker-store.ts";
import { show } from "../storage/switching.ts";
import { Button } from "../ui/button.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { CardGrid } from "./card-grid.tsx";
import { CardMenu } from "./card-menu.tsx";
import { dayAndTime } from "./dates.ts";
import { askToErase, attempt } from "./messages.tsx";
import { Thumbnail } from "./thumbnail.tsx";

function VersionCard({ card, version }: { card: Card; version: Version }): JSX.Element {
  const { id, reason, savedAt, itemCount } = version;
  const restore = (): Promise<void> => restoreVersion(card, id).then(closeDialog);
  const openCopy = (): Promise<void> => duplicatePicker(card, id).then(show).then(closeDialog);
  const download = (): Promise<void> => exportPicker(card, id);
  const erase = (): void => askToErase(`the version “${reason}”`, () => eraseVersion(card.id, id));
  const actions = [
    { label: "Open as a copy", icon: Copy, run: () => attempt(openCopy) },
    { label: "Download", icon: Download, run: () => attempt(download) },
    { label: "Delete for good", icon: Trash2, isDangerous: true, run: erase },
  ];
  return (
    <li class="picker-card">
      <Thumbnail id={card.id} versionId={id} isEmpty={itemCount === 0} />
      <strong class="picker-title">{reason}</strong>
      <p class="picker-facts">
        <span>{count(itemCount, "item")}</span>
        <time>{dayAndTime(savedAt)}</time>
      </p>
      <CardMenu name={reason} actions={actions} />
      <div class="picker-buttons">
        <Button aria-description={reason} onClick={() => attempt(restore)}>
          Restore
        </Button>
      </div>
    </li>
  );
}

export function VersionsView({ card }: { card: Card }): JSX.Element {
  if (card.versions.length === 0) {
    return (
      <p class="pickers-empty">
        <strong>No earlier versions yet</strong>
        One is kept before each import, update and restyle of this picker.
      </p>
    );
  }
  return (
    <CardGrid label="Versions" entries={[...card.versions].reverse()}>
      {(version) => <VersionCard key={version.id} card={card} version={version} />}
    </CardGrid>
  );
}
