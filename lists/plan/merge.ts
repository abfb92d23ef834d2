// New items in a picker, with all else that has to follow them: translations, related items, counts and limits.
import { checkConfig } from "../../schema/check.ts";
import { formatConfig } from "../../schema/format.ts";
import { idOf, walkItems } from "../../schema/items.ts";
import { MAX_FILE_BYTES, tooLarge } from "../../schema/limits.ts";
import type { CheckOptions, Config, Entry, Item } from "../../schema/types.ts";
import { looseName } from "../cells/sheet.ts";
import { count, listed, quoted } from "../wording.ts";
import { withRenamedCounts } from "./counts-address.ts";
import { type Member, makeIdsUnique, membersOf, toEntries } from "./family.ts";
import { writeLinks } from "./links.ts";
import { type Changes, type Update, type UpdateAnswers, updateMembers } from "./update.ts";
import { mergeWords, withWords } from "./words.ts";

/** What becomes of the picker's items. */
export type ItemsMode = "items" | "add" | "update";

export interface MergeAnswers extends UpdateAnswers {
  mode?: ItemsMode;
  /** What a tap on a parent does. */
  parents?: "open" | "choose";
}

export interface Combined {
  /** Not yet checked. */
  config: Config;
  /** Each rule of the picker that gives way to the items. */
  notes: string[];
  /** Set where the items make a new tree. */
  parents?: MergeAnswers["parents"];
  update?: Update;
}

export interface Outcome {
  /** Null when the import cannot go ahead. */
  config: Config | null;
  notes: string[];
  changes?: Changes;
}

export function countItems(entries: Entry[]): number {
  let total = 0;
  walkItems(entries, () => total++);
  return total;
}

/** A picker must always be valid, and small enough for the widget to read back. */
export function checked(config: Config, notes: string[], options?: CheckOptions): Outcome {
  const { problems } = checkConfig(config, options);
  const faults = problems.filter((problem) => problem.fatal);
  if (faults.length === 0 && formatConfig(config).length > MAX_FILE_BYTES) faults.push(tooLarge());
  return faults.length > 0 ? { config: null, notes: faults.map((fault) => fault.message) } : { config, notes };
}

const parentsAmong = (members: Member[]): Set<Member> => new Set(members.flatMap(({ parent }) => parent ?? []));

/** Whether parents that only open would take away nothing that the picker submits. */
function isNewTree(mine: Member[], members: Member[], heirs: Map<Member, Member>, mode: ItemsMode): boolean {
  const [oldParents, parents] = [parentsAmong(mine), parentsAmong(members)];
  const staysParent = (old: Member): boolean => parents.has(heirs.get(old) ?? old);
  if (parents.size === 0) return false;
  return mode === "items" ? ![...oldParents].some(staysParent) : oldParents.size === 0 && !mine.some(staysParent);
}

/** The limits on choosing give way where the items contradict them. */
function fitLimits(selection: NonNullable<Config["selection"]>, members: Member[]): string[] {
  const notes: string[] = [];
  const parents = parentsAmong(selection.parents === "open" ? members : []);
  const total = members.filter((member) => member.item.selectable ?? !parents.has(member)).length;
  const selected = members.filter(({ item }) => item.selected).length;
  if (selection.max && selected > selection.max) {
    notes.push(`${selected} items start selected, so “Most choices” rises from ${selection.max} to ${selected}.`);
    selection.max = selected;
  }
  if (selection.min && total > 0 && selection.min > total) {
    notes.push(`With ${count(total, "item")} to choose, “Fewest choices” falls from ${selection.min} to ${total}.`);
    selection.min = total;
  }
  return notes;
}

function place(mine: Member[], theirs: Member[], mode: "items" | "add"): Pick<Update, "members" | "heirs"> {
  const kept = mode === "add" ? mine : [];
  makeIdsUnique(
    theirs,
    kept.map(({ item }) => idOf(item)),
  );
  const heirs = new Map(kept.map((member) => [member, member]));
  const nameOf = ({ item }: Member): string => `${idOf(item)}\n${looseName(item.label)}`;
  const byName = new Map(theirs.map((member) => [nameOf(member), member]));
  for (const old of mode === "items" ? mine : []) {
    const heir = byName.get(nameOf(old));
    if (heir) heirs.set(old, Object.assign(heir, { words: mergeWords(old.words, heir.words) }));
  }
  const members = [...kept, ...theirs];
  writeLinks(members, heirs);
  return { members, heirs };
}

/** The items that come in. */
interface Incoming {
  members: Member[];
  /** The options that an update takes away from an item where these lack them. */
  spokenFor: (keyof Item)[];
  /** What a tap on a parent does, should they make a new tree. */
  parents?: MergeAnswers["parents"];
}

/** `mine` are the members of `current`. */
export function combine(current: Config, mine: Member[], incoming: Incoming, answers: MergeAnswers): Combined {
  const { members: theirs, spokenFor } = incoming;
  const { mode = "items" } = answers;
  const placed =
    mode === "update" ? updateMembers(mine, theirs, spokenFor, answers, current.theme) : place(mine, theirs, mode);
  const { members, heirs } = placed;
  const selection = { ...current.selection };
  const notes: string[] = [];
  const parents =
    answers.parents ?? (!selection.parents && isNewTree(mine, members, heirs, mode) ? incoming.parents : undefined);
  if (parents && parents !== (selection.parents ?? "choose")) {
    selection.parents = parents;
    const opens = parents === "open";
    for (const { item } of parentsAmong(opens ? members : [])) if (item.selected) item.selectable ??= true;
    if (mode !== "items")
      notes.push(opens ? "A tap on a parent opens it, and is no choice." : "A tap on a parent now chooses it.");
  }
  notes.push(...fitLimits(selection, members));
  const newIds = new Map(
    mine.map((old) => [idOf(old.item), heirs.get(old)] as const).map(([id, heir]) => [id, heir && idOf(heir.item)]),
  );
  const design = withRenamedCounts(withWords(current, mine, members), newIds);
  const config = { ...design, ...(Object.keys(selection).length > 0 && { selection }), items: toEntries(members) };
  return { config, notes, parents, update: "changes" in placed ? (placed as Update) : undefined };
}

/** Brings the items of one picker into another, with their translations. */
export function mergeConfig(current: Config, incoming: Config, answers: MergeAnswers): Outcome {
  const theirs = membersOf(incoming);
  const ids = theirs.map(({ item }) => idOf(item));
  const { config, notes, update } = combine(
    current,
    membersOf(current),
    { members: theirs, spokenFor: [], parents: incoming.selection?.parents },
    answers,
  );
  const renamed = theirs.filter(({ item }, at) => idOf(item) !== ids[at]).map(({ item }) => quoted(item.label));
  if (answers.mode === "add" && renamed.length > 0)
    notes.push(`Already in the picker, so added with a new id: ${listed(renamed)}.`);
  return { ...checked(config, notes), changes: update?.changes };
}
