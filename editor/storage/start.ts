import { effect, untracked } from "@preact/signals";
import { keeper } from "../document/open-picker.ts";
import { save, saveAll, unsaved } from "./autosave.ts";
import { cardOf, newestReadable, refreshCards } from "./cards.ts";
import { openContent } from "./content.ts";
import { FORMAT_KEY, transact } from "./database.ts";
import { isFromNewerEditor, migrate, oldWorkIn, toPicker } from "./format-1.ts";
import { holdOpen } from "./hold-open.ts";
import { lastOpened, takeIdFromAddress } from "./last-opened.ts";
import { followOtherTabs } from "./other-tabs.ts";
import { leaveEdits, takeEdits } from "./parting-edits.ts";
import { needsClearingWarning } from "./persistence.ts";
import { addPicker, loadWork, recordEdits, show, starterWork } from "./switching.ts";
import { joinTabs, news } from "./tabs.ts";
import { keepVersion } from "./versions.ts";
import { newWork, openWork, trouble, type Work } from "./work.ts";

const READ_PATIENCE_MS = 8000;

/** Opens it from where it lies. An edit is then saved as a new picker. */
function unmovedWork(stored: unknown): Work | undefined {
  const opened = openContent(toPicker(stored).content);
  if (opened.kind !== "whole") return;
  const work = newWork({ ...opened.content, name: "" });
  return { ...work, safe: work.now };
}

async function findWork(): Promise<Work | undefined> {
  const late = new Promise<never>((_, reject) => setTimeout(reject, READ_PATIENCE_MS));
  const old = await Promise.race([late, transact("readonly", oldWorkIn)]);
  const document = old.find(({ key }) => key === FORMAT_KEY);
  if (document && isFromNewerEditor(document.stored)) {
    trouble.value = { kind: "newer-store", stored: document.stored };
    return;
  }
  let movedId: string | undefined;
  let unmoved: Work | undefined;
  for (const { key, stored } of old) {
    try {
      const card = await migrate(key);
      if (key === FORMAT_KEY) movedId = card?.id;
    } catch {
      trouble.value = { kind: "not-moved" };
      if (key === FORMAT_KEY) unmoved = unmovedWork(stored);
    }
  }
  await refreshCards();
  const wanted = [takeIdFromAddress(), movedId, ...lastOpened()].map(cardOf).find((card) => card && !card.deletedAt);
  if (wanted) return loadWork(wanted.id);
  const newest = newestReadable();
  return unmoved ?? (newest && loadWork(newest.id));
}

function withPartingEdits(found: Work): Work {
  const edits = takeEdits();
  const isUnstored = edits?.newId !== undefined && !cardOf(edits.newId);
  const work = isUnstored ? newWork(found.now, edits.newId) : found;
  const now = edits?.over(work);
  if (!now) return found;
  const { name: _, ...content } = work.now;
  const isKept = edits?.reason && !isUnstored;
  return { ...work, now, versions: isKept ? [{ reason: edits.reason as string, savedAt: Date.now(), content }] : [] };
}

function saveBeforeLeaving(): void {
  // A phone may end a hidden page without another word.
  document.addEventListener("visibilitychange", saveAll);
  addEventListener("beforeunload", (event) => {
    saveAll();
    if (unsaved.peek().size > 0) event.preventDefault();
  });
  addEventListener("pagehide", () => {
    const work = openWork.peek() as Work;
    if (unsaved.peek().has(work)) leaveEdits(work);
  });
}

/** Opens the picker that was open last, or else the starter, and saves every change from then on. */
export async function startStorage(): Promise<void> {
  const found = await findWork().catch(() => {
    trouble.value = { kind: "blocked" };
  });
  show(withPartingEdits(found ?? starterWork()));
  if (needsClearingWarning()) trouble.value ??= { kind: "may-be-cleared" };
  keeper.value = { add: addPicker, keepVersion, holdOpen };
  effect(() => {
    const work = recordEdits();
    if (work) untracked(() => save(work));
  });
  joinTabs();
  // A store that cannot be read shows at the next write.
  news.pickers.subscribe((count) => void (count > 0 && followOtherTabs().catch(() => {})));
  saveBeforeLeaving();
}
