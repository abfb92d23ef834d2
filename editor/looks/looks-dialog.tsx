import { Trash2 } from "lucide-static";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { config } from "../document/document.ts";
import { lookOf } from "../document/look.ts";
import { LONGEST_NAME, tidyName } from "../document/picker-names.ts";
import { showToast } from "../document/toasts.ts";
import { newId } from "../storage/database.ts";
import { failureText } from "../storage/failure.ts";
import { changeStore } from "../storage/library.ts";
import { lookKey, type SavedLook } from "../storage/look-store.ts";
import { askToKeepStorage } from "../storage/persistence.ts";
import { deleteRecords, putRecord } from "../storage/records.ts";
import { tellOtherTabs } from "../storage/tabs.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Field } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { refreshLooks, savedLooks } from "./saved-looks.ts";

/** Resolves to why not, if the store refuses. */
async function changeLooks(added?: SavedLook, removed?: SavedLook): Promise<string | undefined> {
  try {
    await changeStore(async (store) => {
      if (added) await putRecord(store, lookKey(added.id), added);
      if (removed) await deleteRecords(store, [lookKey(removed.id)]);
    });
  } catch (error) {
    return failureText(error);
  }
  await refreshLooks();
  tellOtherTabs("looks");
  askToKeepStorage();
}

const lookNamed = (name: string): SavedLook | undefined =>
  savedLooks.value.find((other) => other.name.toLowerCase() === name.toLowerCase());

function sayWithUndo(text: string, takeBack: () => Promise<string | undefined>): void {
  const run = (): unknown => takeBack().then((fault) => fault && showToast(fault, { tone: "error" }));
  showToast(text, { action: { label: "Revert", run } });
}

export function LooksDialog(): JSX.Element {
  const [typed, setTyped] = useState("");
  const [fault, setFault] = useState<string>();
  const [deleted, setDeleted] = useState<SavedLook>();
  // A second click or Enter comes before the store has the first look.
  const isSaving = useRef(false);
  const name = tidyName(typed);
  const replaced = lookNamed(name);

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (isSaving.current) return;
    isSaving.current = true;
    const added = { id: newId(), name, look: lookOf(config.peek()) };
    const refusal = name ? await changeLooks(added, replaced) : "Give the look a name.";
    isSaving.current = !refusal;
    setFault(refusal);
    if (refusal) return;
    closeDialog();
    sayWithUndo(`${replaced ? "Replaced" : "Saved"} the look “${name}”.`, () => changeLooks(replaced, added));
  }

  async function rename(saved: SavedLook, field: HTMLInputElement): Promise<void> {
    const wanted = tidyName(field.value) || saved.name;
    const isTaken = (lookNamed(wanted) ?? saved).id !== saved.id;
    const refusal = isTaken ? `Another look is named “${wanted}”.` : await changeLooks({ ...saved, name: wanted });
    field.value = refusal ? saved.name : wanted;
    setFault(refusal);
  }

  /** Deletes one look, or puts the deleted one back. */
  async function move(added?: SavedLook, removed?: SavedLook): Promise<void> {
    const refusal = await changeLooks(added, removed);
    setFault(refusal);
    if (!refusal) setDeleted(removed);
    document.querySelector<HTMLElement>(removed ? ".looks-dialog .notice button" : ".looks-dialog input")?.focus();
  }

  return (
    <Dialog title="My looks" width={420} onClose={closeDialog}>
      <div class="looks-dialog">
        <form onSubmit={save}>
          <Field
            label="Save this picker’s look as"
            hint="Its colours, font, finish, spacing and motion, for any picker."
          >
            {(attributes) => (
              <div class="looks-row">
                <input
                  {...attributes}
                  class="input"
                  type="text"
                  dir="auto"
                  autofocus
                  autocomplete="off"
                  placeholder="A client or a brand"
                  maxLength={LONGEST_NAME}
                  value={typed}
                  onInput={(event) => setTyped(event.currentTarget.value)}
                />
                <Button type="submit" variant="primary">
                  {replaced ? "Replace" : "Save"}
                </Button>
              </div>
            )}
          </Field>
        </form>
        {fault && (
          <Notice tone="error" role="alert">
            {fault}
          </Notice>
        )}
        {savedLooks.value.length > 0 && (
          <ul aria-label="Saved looks">
            {savedLooks.value.map((saved) => (
              <li key={saved.id} class="looks-row">
                <input
                  class="input"
                  type="text"
                  dir="auto"
                  aria-label={`Name of ${saved.name}`}
                  maxLength={LONGEST_NAME}
                  defaultValue={saved.name}
                  onChange={(event) => rename(saved, event.currentTarget)}
                />
                <IconButton icon={Trash2} label={`Delete ${saved.name}`} onClick={() => move(undefined, saved)} />
              </li>
            ))}
          </ul>
        )}
        {deleted && (
          <Notice role="status" actions={<Button onClick={() => move(deleted)}>Undo</Button>}>
            Deleted “{deleted.name}”.
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
