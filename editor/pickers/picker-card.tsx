import { Copy, Download, ExternalLink, History, Pencil, Trash2 } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { unsaved } from "../storage/autosave.ts";
import { cardOf } from "../storage/cards.ts";
import { isFull } from "../storage/database.ts";
import { downloadStored } from "../storage/download-stored.ts";
import { addressOf } from "../storage/last-opened.ts";
import { deletePicker, duplicatePicker, erasePickers, exportPicker, renamePicker } from "../storage/library.ts";
import { type Card, nameOf, readPicker } from "../storage/picker-store.ts";
import { openPicker } from "../storage/switching.ts";
import { openWork } from "../storage/work.ts";
import { closeDialog } from "../ui/dialogs.ts";
import { CardMenu } from "./card-menu.tsx";
import { dayAndTime, whenText } from "./dates.ts";
import { askToErase, attempt, message } from "./messages.tsx";
import { NameField } from "./name-field.tsx";
import { Thumbnail } from "./thumbnail.tsx";
import { useRenaming } from "./use-renaming.ts";

async function download(card: Card): Promise<void> {
  if (card.fault) downloadStored((await readPicker(card.id))?.content?.config);
  else await exportPicker(card);
}

async function open(card: Card): Promise<void> {
  await openPicker(card.id);
  // If it did not open, the banner behind the dialog says why.
  closeDialog();
}

async function duplicate(card: Card): Promise<void> {
  const copy = await duplicatePicker(card);
  message.value = cardOf(copy.id)
    ? { tone: "success", text: `Made “${copy.now.name}”.` }
    : { tone: "error", text: `“${copy.now.name}” could not be saved, and is only in this tab.` };
}

async function remove(card: Card): Promise<void> {
  try {
    const run = await deletePicker(card.id);
    message.value = { tone: "info", text: `Deleted “${nameOf(card)}”.`, action: { label: "Undo", run } };
  } catch (error) {
    if (!isFull(error)) throw error;
    askToErase(`“${nameOf(card)}”`, () => erasePickers([card]), "The storage is too full to keep it under Deleted. ");
  }
}

export function PickerCard({ card, onVersions }: { card: Card; onVersions(): void }): JSX.Element {
  const { id, savedAt, itemCount, versions, fault } = card;
  const name = nameOf(card);
  const renaming = useRenaming((typed) => attempt(() => renamePicker(id, typed)));
  const isOpen = openWork.value?.id === id;
  const isFailing = [...unsaved.value].some(([work, failure]) => work.id === id && failure);
  const isStored = cardOf(id) !== undefined;
  const actions = [
    { label: "Rename", icon: Pencil, run: renaming.start },
    !fault && { label: "Duplicate", icon: Copy, run: () => attempt(() => duplicate(card)) },
    { label: `Versions${versions.length > 0 ? ` (${versions.length})` : ""}`, icon: History, run: onVersions },
    !fault &&
      isStored && {
        label: "Open in a new tab",
        icon: ExternalLink,
        run: () => window.open(addressOf(id), "_blank", "noopener"),
      },
    { label: "Download", icon: Download, run: () => attempt(() => download(card)) },
    (isStored || isFailing) && {
      label: "Delete",
      icon: Trash2,
      isDangerous: true,
      run: () => attempt(() => remove(card)),
    },
  ];

  return (
    <li class="picker-card" data-open={isOpen || undefined}>
      <Thumbnail id={id} revision={card.revision} isEmpty={itemCount === 0} isFaulty={fault !== undefined} />
      {(isOpen || isFailing) && (
        <span class="picker-badge" data-failing={isFailing || undefined}>
          {isFailing ? "Not saved" : "Open now"}
        </span>
      )}
      {renaming.isRenaming ? (
        <NameField name={name} onDone={renaming.finish} />
      ) : (
        <button
          ref={renaming.button}
          type="button"
          class="picker-title picker-opener"
          title={name}
          aria-current={isOpen || undefined}
          onClick={() => attempt(() => open(card))}
        >
          <bdi>{name}</bdi>
        </button>
      )}
      <p class="picker-facts">
        <span>{fault ? "Cannot be opened" : count(itemCount, "item")}</span>
        {isStored ? (
          <time title={dayAndTime(savedAt)}>{whenText(savedAt)}</time>
        ) : (
          !isFailing && <span>Not edited yet</span>
        )}
      </p>
      <CardMenu name={name} actions={actions} />
    </li>
  );
}
