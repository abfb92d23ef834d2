// Another tab has saved a picker that has changes here too. Both tabs' changes go into the next write.
import { batch } from "@preact/signals";
import { openDocument } from "../document/document.ts";
import { type Clash, mergeEdits } from "../document/merge-edits.ts";
import { isEqual, mergeValues } from "../document/merge-values.ts";
import { givenName } from "../document/open-picker.ts";
import { type Notes, notes } from "../document/picker-notes.ts";
import { sizeRefusal } from "../document/size-limit.ts";
import { openContent } from "./content.ts";
import { readPicker } from "./picker-store.ts";
import { openWork, type Work } from "./work.ts";

/** A note that is a list is a set, and gets what either side added and neither removed. */
function mergeNote(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (!Array.isArray(mine) || !Array.isArray(theirs)) return mergeValues(base, mine, theirs, () => {});
  const [had, here, there] = [Array.isArray(base) ? base : [], mine, theirs].map(
    (list) => new Set(list.map((entry) => JSON.stringify(entry))),
  ) as [Set<string>, Set<string>, Set<string>];
  const kept = [...new Set([...here, ...there])].filter((one) => !had.has(one) || (here.has(one) && there.has(one)));
  return kept.map((one) => JSON.parse(one));
}

function mergeNotes(base: Notes, mine: Notes, theirs: Notes): Notes {
  const names = Object.keys({ ...mine, ...theirs });
  return Object.fromEntries(names.map((name) => [name, mergeNote(base[name], mine[name], theirs[name])]));
}

/** Resolves to what the user has to be told, if not all of the other tab's changes are in `work` now. */
export async function joinOtherTab(work: Work): Promise<{ clash?: Clash } | undefined> {
  const stored = await readPicker(work.id);
  const opened = openContent(stored?.content);
  const { safe: base, now: mine } = work;
  if (!stored || !base || opened.kind !== "whole") return {};
  const theirs = { ...opened.content, name: stored.card.name };
  const { config, clash } = mergeEdits(base.config, mine.config, theirs.config);
  if (sizeRefusal(config, mine.config)) return {};
  const name = mine.name === base.name ? theirs.name : mine.name;
  const now = { config, name, notes: mergeNotes(base.notes, mine.notes, theirs.notes) };
  // After a clash the revision stays behind, so the write keeps the other tab's state as a version.
  Object.assign(work, { now }, !clash && { safe: theirs, revision: stored.card.revision, known: stored.keys });
  if (work === openWork.peek()) {
    batch(() => {
      // A step of Undo from before would take the other tab's changes away with it.
      if (!isEqual(config, mine.config)) openDocument(config);
      givenName.value = name;
      notes.value = now.notes;
    });
  }
  return clash && { clash };
}
