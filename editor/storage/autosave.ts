// Writes each picker that has changed. One that cannot be written waits in memory, and holds up no other.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { hasUnappliedText } from "../document/unapplied.ts";
import { cardOf, noteCard } from "./cards.ts";
import { isFull, newId } from "./database.ts";
import { rememberOpened } from "./last-opened.ts";
import { pack } from "./packing.ts";
import { askToKeepStorage } from "./persistence.ts";
import { Overtaken, shedRemovedUploads, type Write, type Written, writePicker } from "./picker-store.ts";
import { tellOtherTabs } from "./tabs.ts";
import { isSafe, openWork, trouble, type Work } from "./work.ts";

export type Failure = "full" | "blocked";
export type SaveState = "" | "Saved" | "Saving…" | "Not saved" | "Not applied";

const PAUSE_BETWEEN_WRITES_MS = 150;

/** Room may be freed outside this tab, and the browser does not say when. */
const RETRIES_AFTER_MS = [1000, 3000, 9000];
const LATER_RETRIES_MS = 30_000;

const waiting = signal<ReadonlyMap<Work, Failure | undefined>>(new Map());
/** Those that have changed since their last try. */
const due = new Set<Work>();
let writing: Promise<void> | undefined;
let retries: number[] = [];
let retryTimer: ReturnType<typeof setTimeout> | undefined;
let endPause = (): void => {};

/** Each picker with changes that are not stored, and why not if a write has failed. */
export const unsaved: ReadonlySignal<ReadonlyMap<Work, Failure | undefined>> = waiting;
export const isHalted: ReadonlySignal<boolean> = computed(() => trouble.value?.kind === "newer-store");

export const saveState: ReadonlySignal<SaveState> = computed(() => {
  const work = openWork.value;
  if (!work) return "";
  if (isHalted.value || trouble.value?.kind === "blocked" || waiting.value.get(work)) return "Not saved";
  if (waiting.value.has(work)) return "Saving…";
  if (hasUnappliedText.value) return "Not applied";
  return cardOf(work.id) ? "Saved" : "";
});

export function stopSaving(work: Work): void {
  due.delete(work);
  if (waiting.peek().has(work)) waiting.value = new Map([...waiting.peek()].filter(([other]) => other !== work));
}

/** A version with uploads that never fitted would block every save. The last stored state stands in for it. */
function writeWithoutVersions(write: Write): Promise<Written> {
  return writePicker({ ...write, versions: [], keepStoredAs: write.versions[0]?.reason });
}

function hasVersionWithNewUploads({ versions, known }: Write): boolean {
  let isAnyNew = false;
  pack(versions, (upload) => {
    isAnyNew ||= !known.has(upload);
    return "";
  });
  return isAnyNew;
}

async function writeInLessRoom(work: Work, write: Write, error: unknown): Promise<Written> {
  if (!isFull(error)) throw error;
  if (write.versions.length > 0) return writeWithoutVersions(write);
  if (!(await shedRemovedUploads(write))) throw error;
  // Undo may bring the uploads back, and they must then be stored again.
  Object.assign(work, { known: new Map(), safe: undefined });
  return writePicker({ ...write, known: work.known });
}

async function writeOnce(work: Work, overwrites: boolean): Promise<void> {
  const { id, now, safe, known } = work;
  const versions = [...work.versions];
  work.begunRevision = newId();
  const write: Write = {
    id,
    content: { config: now.config, notes: now.notes },
    name: now.name,
    isRenamed: now.name !== safe?.name,
    isEdited: now.config !== safe?.config,
    revision: work.begunRevision,
    expected: work.revision,
    overwrites,
    known,
    versions,
  };
  // A refused write takes up room for a while, so trying it first each time would doom the smaller one after it.
  const wouldNotFit = waiting.peek().get(work) === "full" && hasVersionWithNewUploads(write);
  const { card, keys } = await (wouldNotFit
    ? writeWithoutVersions(write)
    : writePicker(write).catch((error) => writeInLessRoom(work, write, error)));
  work.versions.splice(0, versions.length);
  Object.assign(work, { safe: now, revision: card.revision, known: keys });
  if (work === openWork.peek() && !cardOf(id)) rememberOpened(id);
  noteCard(card);
  if (trouble.peek()?.kind === "blocked") trouble.value = null;
  tellOtherTabs("pickers");
  askToKeepStorage();
}

async function writeBesideOtherTabs(work: Work): Promise<void> {
  try {
    await writeOnce(work, false);
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error;
    // Saving must not wait for a connection. Without the part, the other tab's state becomes a version.
    const part = await import("./join-tabs.ts").catch(() => null);
    const unjoined = part ? await part.joinOtherTab(work) : {};
    await (unjoined ? writeOnce(work, true) : writeBesideOtherTabs(work));
    if (unjoined) trouble.value = { kind: "met-other-tab", id: work.id, ...unjoined };
  }
}

function retryLater(work: Work): void {
  const delay = retries.shift() ?? LATER_RETRIES_MS;
  clearTimeout(retryTimer);
  // Retrying a picker that was left would crowd out the open one.
  const retry = (): unknown => work === openWork.peek() && waiting.peek().has(work) && enqueue(work);
  retryTimer = setTimeout(retry, delay);
}

async function attempt(work: Work): Promise<void> {
  let failure: Failure | undefined;
  try {
    if (!isSafe(work)) await writeBesideOtherTabs(work);
  } catch (error) {
    failure = isFull(error) ? "full" : "blocked";
  }
  if (isSafe(work)) stopSaving(work);
  else if (waiting.peek().has(work)) {
    waiting.value = new Map(waiting.peek()).set(work, failure);
    if (!failure) due.add(work);
    else if (work === openWork.peek()) retryLater(work);
  }
}

function pause(): Promise<void> {
  return new Promise((resolve) => {
    endPause = resolve;
    setTimeout(resolve, PAUSE_BETWEEN_WRITES_MS);
  });
}

/** The first edit is written at once, and those that follow it in batches. */
async function writeAll(): Promise<void> {
  // Lets the rest of the edit happen, and the version that precedes it be kept.
  await undefined;
  while (due.size > 0 && !isHalted.peek()) {
    const works = [...due];
    due.clear();
    for (const work of works) await attempt(work);
    await pause();
  }
  writing = undefined;
}

function enqueue(work: Work): void {
  due.add(work);
  writing ??= writeAll();
}

export function save(work: Work): void {
  if (!waiting.peek().has(work)) {
    if (isSafe(work)) return;
    waiting.value = new Map(waiting.peek()).set(work, undefined);
  }
  retries = [...RETRIES_AFTER_MS];
  enqueue(work);
}

/** Also tries again those that failed. */
export function saveAll(): void {
  batch(() => {
    for (const work of waiting.peek().keys()) save(work);
  });
  endPause();
}

/** Resolves once every change has been written, or has failed to be. */
export async function whenTried(): Promise<void> {
  endPause();
  await writing;
}
