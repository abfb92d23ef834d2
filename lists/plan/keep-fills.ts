// The palette is dealt in the list's order, so one new row would recolour every item after it.
import { DEFAULTS } from "../../schema/defaults.ts";
import type { Fill, Theme } from "../../schema/types.ts";
import { tally } from "../cells/sheet.ts";
import { count } from "../wording.ts";
import type { Member } from "./family.ts";

/** Calls `visit` for each member with the fill that it would show. `visit` may give the member one of its own. */
function dealFills(
  members: Member[],
  palette: Fill[],
  visit: (member: Member, fill?: Fill) => void = () => {},
): Map<Member, Fill | undefined> {
  const fills = new Map<Member, Fill | undefined>();
  let turn = 0;
  for (const member of members) {
    const { item, parent } = member;
    const dealt = parent ? fills.get(parent) : palette[turn++ % palette.length];
    if (!hasFill(member)) visit(member, dealt);
    fills.set(member, item.gradient ?? item.color ?? dealt);
  }
  return fills;
}

export const hasFill = ({ item }: Member): boolean => Boolean(item.color ?? item.gradient);

function setFill({ item }: Member, fill: Fill): void {
  Object.assign(item, typeof fill === "string" ? { color: fill } : { gradient: fill });
}

/** A new item is dealt the fill that the one which it pushed aside has kept, so it takes a rarer one if there is any. */
function setNewcomersApart(members: Member[], olds: ReadonlyMap<Member, Member>, palette: Fill[]): void {
  const tops = members.filter(({ parent }) => !parent);
  const fills = dealFills(tops, palette);
  const isOpen = (member: Member): boolean => !olds.has(member) && !hasFill(member);
  const uses = tally(tops.filter((member) => !isOpen(member)).map((member) => JSON.stringify(fills.get(member))));
  const usesOf = (fill: Fill | undefined): number => uses.get(JSON.stringify(fill)) ?? 0;
  for (const member of tops.filter(isOpen)) {
    const dealt = fills.get(member);
    const fill = palette.reduce((best, each) => (usesOf(each) < usesOf(best) ? each : best), dealt ?? "");
    if (fill !== dealt) setFill(member, fill);
    uses.set(JSON.stringify(fill), usesOf(fill) + 1);
  }
}

export interface KeptFills {
  /** The members that were given a fill. */
  filled: Member[];
  /** What was done, if anything. */
  effect?: string;
}

/** Gives its old fill to each item that would show another. */
export function keepFills(
  mine: Member[],
  members: Member[],
  olds: ReadonlyMap<Member, Member>,
  theme: Theme = {},
): KeptFills {
  const plain = members.filter((member) => !hasFill(member));
  const palette = theme.palette ?? DEFAULTS.theme.palette;
  const before = dealFills(mine, palette);
  let kept = 0;
  dealFills(members, palette, (member, fill) => {
    const old = olds.get(member);
    const shown = old && before.get(old);
    // A child that stays where it was follows its parent, to which the list may have given a colour.
    const follows = member.parent && old?.parent && olds.get(member.parent) === old.parent;
    if (!shown || follows || JSON.stringify(shown) === JSON.stringify(fill)) return;
    setFill(member, shown);
    kept++;
  });
  if (kept === 0) return { filled: [] };
  setNewcomersApart(members, olds, palette);
  const inDark = theme.dark?.palette ? " The dark palette no longer applies to them." : "";
  const effect = `Bubbles keep their colours. For ${count(kept, "item")} that moved, the colour is now set on the item.${inDark}`;
  return { filled: plain.filter(hasFill), effect };
}
