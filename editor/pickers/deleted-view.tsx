import { Trash2 } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { erasePickers, undeletePicker } from "../storage/library.ts";
import { type Card, nameOf } from "../storage/picker-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { CardGrid } from "./card-grid.tsx";
import { whenText } from "./dates.ts";
import { askToErase, attempt, message } from "./messages.tsx";
import { Thumbnail } from "./thumbnail.tsx";

export function askToEraseCards(doomed: Card[]): void {
  const what = doomed.length === 1 ? `“${nameOf(doomed[0] as Card)}”` : count(doomed.length, "picker");
  askToErase(what, () => erasePickers(doomed));
}

function DeletedCard({ card }: { card: Card }): JSX.Element {
  const name = nameOf(card);
  async function putBack(): Promise<void> {
    await undeletePicker(card.id);
    message.value = { tone: "success", text: `“${name}” is back in My pickers.` };
  }
  return (
    <li class="picker-card">
      <Thumbnail id={card.id} isEmpty={card.itemCount === 0} isFaulty={card.fault !== undefined} />
      <strong class="picker-title" title={name}>
        <bdi>{name}</bdi>
      </strong>
      <p class="picker-facts">
        <span>{count(card.itemCount, "item")}</span>
        <time>{whenText(card.deletedAt as number)}</time>
      </p>
      <IconButton
        class="picker-menu"
        icon={Trash2}
        label={`Delete ${name} for good`}
        onClick={() => askToEraseCards([card])}
      />
      <div class="picker-buttons">
        <Button aria-description={name} onClick={() => attempt(putBack)}>
          Put back
        </Button>
      </div>
    </li>
  );
}

export function DeletedView({ deleted }: { deleted: Card[] }): JSX.Element {
  if (deleted.length === 0) {
    return (
      <p class="pickers-empty">
        <strong>Nothing is here</strong>A picker that you delete waits here until you delete it for good.
      </p>
    );
  }
  const newestFirst = [...deleted].sort((a, b) => (b.deletedAt as number) - (a.deletedAt as number));
  return (
    <CardGrid label="Deleted pickers" entries={newestFirst}>
      {(card) => <DeletedCard key={card.id} card={card} />}
    </CardGrid>
  );
}
