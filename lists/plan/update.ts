// Brings a picker's items up to date with a newer version of their list.
import { isUpload } from "../../schema/config-pictures.ts";
import { idOf } from "../../schema/items.ts";
import type { Item, Theme } from "../../schema/types.ts";
import { nameOfLanguage } from "../cells/languages.ts";
import { listed, quoted } from "../wording.ts";
import { groupBy, type Member, makeIdsUnique } from "./family.ts";
import { hasFill, keepFills } from "./keep-fills.ts";
import { writeLinks } from "./links.ts";
import { type Pairing, type PairingAnswers, pairMembers } from "./pairing.ts";
import { mergeWords } from "./words.ts";

export interface UpdateAnswers extends PairingAnswers {
  /** What becomes of the items that the list no longer has. */
  missing?: "remove" | "keep";
  /** Whose colour or picture wins where both have one. */
  look?: "mine" | "list";
  /** The ids of the items whose fill an earlier update set. It gives way to the list's. */
  editorFills?: string[];
  /** An item that has no id, and gets a new label, takes its old label as its id. */
  keepsIds?: boolean;
}

/** All that an update does. */
export interface Changes extends Omit<Pairing, "pairs"> {
  added: string[];
  changed: { label: string; what: string }[];
  /** The items that the list no longer has. */
  missing: string[];
  areMissingKept: boolean;
  unchanged: number;
  /** How many items have a colour or a picture other than the list's. */
  clashes: number;
  /** What goes with the items that are removed or changed, a sentence each. */
  losses: string[];
  /** What else changes, a sentence each. */
  effects: string[];
  /** The items that stay under another id. `isByLabel` where it comes from a new label, and not from the list. */
  newIds: { from: string; to: string; isByLabel: boolean }[];
  /** The renamed items to which `keepsIds` gave an id. */
  keptIds: { id: string; label: string }[];
  /** The ids of the items that were given a fill, so that no bubble changes colour. */
  filledIds: string[];
}

export interface Update {
  members: Member[];
  /** What becomes of each of the picker's items that stays. */
  heirs: Map<Member, Member>;
  changes: Changes;
  /** What happens to each of the list's members that is new or changed. */
  fates: Map<Member, string>;
}

export const NEW = "New";

/** Each is set or kept as a whole: a gradient would hide a colour. */
const LOOKS: (keyof Item)[][] = [["color", "gradient"], ["image"], ["icon"], ["textColor"]];
const NAMES: Record<string, string> = {
  color: "colour",
  gradient: "colour",
  href: "link",
  textColor: "text colour",
  related: "related items",
};

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function mergeItem(mine: Item, theirs: Item, spokenFor: (keyof Item)[], look: UpdateAnswers["look"]): Item {
  const merged: Record<string, unknown> = { ...mine };
  for (const key of spokenFor) delete merged[key];
  Object.assign(merged, theirs);
  for (const keys of LOOKS) {
    const [first, second] = look === "list" ? [theirs, mine] : [mine, theirs];
    const winner = keys.some((key) => key in first) ? first : second;
    for (const key of keys) {
      if (key in winner) merged[key] = winner[key];
      else delete merged[key];
    }
  }
  // A focal point belongs to the image that it was set on.
  if (merged.image !== mine.image && !theirs.imageFocus) delete merged.imageFocus;
  const isRecord = (data: unknown): data is object => Object(data) === data && !Array.isArray(data);
  if (isRecord(mine.data) && isRecord(theirs.data)) merged.data = { ...mine.data, ...theirs.data };
  return merged as unknown as Item;
}

function describeChange(before: Member, after: Member, hasMoved: boolean): string {
  const keys = [...new Set([...Object.keys(before.item), ...Object.keys(after.item)])] as (keyof Item)[];
  const differing = keys.filter((key) => key !== "label" && key !== "id" && !isSame(before.item[key], after.item[key]));
  const hasNewId = after.item.id !== undefined && idOf(before.item) !== after.item.id;
  const reworded = [...after.words].filter(([language, words]) => !isSame(words, before.words.get(language)));
  return [
    ...(before.item.label === after.item.label ? [] : [`was ${quoted(before.item.label)}`]),
    ...(hasNewId ? [`id was ${quoted(idOf(before.item))}`] : []),
    ...(hasMoved ? [after.parent ? `now under ${quoted(after.parent.item.label)}` : "now at the top"] : []),
    ...new Set(differing.map((key) => NAMES[key] ?? key)),
    ...reworded.map(([language]) => `${nameOfLanguage(language)} translation`),
  ].join(", ");
}

function describeLosses(mine: Member[], heirs: Map<Member, Member>): string[] {
  const picturesOf = ({ item }: Member): string[] => [item.image ?? "", item.icon ?? ""];
  const kept = new Set([...heirs.values()].flatMap(picturesOf));
  const say = (what: string, members: Member[]): string[] =>
    members.length > 0
      ? [
          `This removes the ${what} of ${listed(
            members.map(({ item }) => quoted(item.label)),
            6,
          )}.`,
        ]
      : [];
  const uploaded = mine.filter((member) => picturesOf(member).some((url) => isUpload(url) && !kept.has(url)));
  const translated = mine.filter((member) => !heirs.has(member) && member.words.size > 0);
  return [
    ...say(uploaded.length > 1 ? "uploaded pictures" : "uploaded picture", uploaded),
    ...say("translations", translated),
  ];
}

/** Whether any siblings that stay siblings change places. */
function isReordered(mine: Member[], members: Member[], olds: Map<Member, Member>): boolean {
  const places = new Map(mine.map((member, at) => [member, at]));
  return [...groupBy(members, ({ parent }) => parent).values()].some((siblings) => {
    const earlier = siblings.flatMap((member) => olds.get(member) ?? []);
    return [...groupBy(earlier, ({ parent }) => parent).values()].some((run) =>
      run.some((old, at) => (places.get(old) ?? 0) < (places.get(run[at - 1] ?? old) ?? 0)),
    );
  });
}

/**
 * The list gives the order, the nesting and whatever it has a column for; each item keeps the rest.
 * `spokenFor` names the options for which an empty cell means "none". The list's members are changed in place.
 */
export function updateMembers(
  mine: Member[],
  theirs: Member[],
  spokenFor: (keyof Item)[],
  answers: UpdateAnswers,
  theme: Theme | undefined,
): Update {
  const { pairs, ...pairing } = pairMembers(mine, theirs, answers);
  const heirs = new Map([...pairs].map(([member, old]) => [old, member]));
  let clashes = 0;
  const keptIds: Changes["keptIds"] = [];
  const editorFills = new Set(answers.editorFills);
  for (const [member, old] of pairs) {
    const { color: _color, gradient: _gradient, ...unfilled } = old.item;
    const own = editorFills.has(idOf(old.item)) && hasFill(member) ? unfilled : old.item;
    const [kept, taken] = (["mine", "list"] as const).map((look) => mergeItem(own, member.item, spokenFor, look));
    if (LOOKS.flat().some((key) => !isSame(kept?.[key], taken?.[key]))) clashes++;
    Object.assign(member, { item: answers.look === "list" ? taken : kept, entry: old.entry });
    if (answers.keepsIds && !member.item.id && idOf(member.item) !== idOf(old.item)) {
      member.item.id = idOf(old.item);
      keptIds.push({ id: member.item.id, label: member.item.label });
    }
    member.words = mergeWords(old.words, member.words);
    if (!spokenFor.includes("related")) member.links ??= old.links;
  }
  const missing = mine.filter((member) => !heirs.has(member));
  const areMissingKept = answers.missing === "keep";
  const stays = (areMissingKept ? missing : []).map((old) => {
    const heir = { ...old, item: { ...old.item }, parent: old.parent && heirs.get(old.parent) };
    heirs.set(old, heir);
    return heir;
  });
  const [members, olds] = [[...theirs, ...stays], new Map([...heirs].map(([old, member]) => [member, old]))];
  const added = theirs.filter((member) => !pairs.has(member));
  const unnamed = new Set([...pairs].flatMap(([{ item }, old]) => (item.id === undefined ? old : [])));
  // Items that were there already keep their ids before any newcomer does.
  makeIdsUnique([...pairs.keys(), ...stays, ...added], []);
  writeLinks(members, heirs);

  const fates = new Map<Member, string>();
  const changed: Changes["changed"] = [];
  for (const member of members) {
    const old = olds.get(member);
    const hasMoved = member.parent ? !old?.parent || olds.get(member.parent) !== old.parent : Boolean(old?.parent);
    const what = old ? describeChange(old, member, hasMoved) : NEW;
    if (what !== "") fates.set(member, what);
    if (old && what !== "") changed.push({ label: member.item.label, what });
  }
  const labels = (list: Member[]): string[] => list.map(({ item }) => item.label);
  const order = isReordered(mine, members, olds) ? "The items take the list's order." : undefined;
  const fills = keepFills(mine, members, olds, theme);
  const changes: Changes = {
    ...pairing,
    added: labels(added),
    changed,
    missing: labels(missing),
    areMissingKept,
    unchanged: [...pairs.keys()].filter((member) => !fates.has(member)).length,
    clashes,
    losses: describeLosses(mine, heirs),
    effects: [order, fills.effect].filter((effect) => effect !== undefined),
    newIds: [...heirs]
      .map(([old, { item }]) => ({ from: idOf(old.item), to: idOf(item), isByLabel: unnamed.has(old) }))
      .filter(({ from, to }) => from !== to),
    keptIds,
    filledIds: fills.filled.map(({ item }) => idOf(item)),
  };
  return { members, heirs, changes, fates };
}
