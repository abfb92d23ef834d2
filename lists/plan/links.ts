// Related items are followed as members, so that they outlast a change of ids.
import { idOf } from "../../schema/items.ts";
import { indexByName, splitNames } from "../cells/names.ts";
import { LIST_LENGTH } from "../cells/ranges.ts";
import { listed, quoted } from "../wording.ts";
import type { Member } from "./family.ts";

/** Looks up what each row's cell names, by id or by label, among `known`. */
export function linkByNames(cells: Map<Member, string[]>, known: Member[]): void {
  if (cells.size === 0) return;
  const find = indexByName(known, ({ item }) => ({ id: idOf(item), labels: [item.label] }));
  const isKnown = (name: string): boolean => find(name) !== undefined;
  const orWords = (name: string): string[] =>
    !isKnown(name) && name.split(" ").every(isKnown) ? name.split(" ") : [name];
  for (const [member, lines] of cells) {
    const names = lines.flatMap((line) => splitNames(line, isKnown)).flatMap(orWords);
    const unknown = names.filter((name) => !isKnown(name)).map((name) => quoted(name));
    member.links = names.flatMap((name) => find(name) ?? []);
    if (unknown.length > 0) member.remarks.push(`Not among the items, and so not related: ${listed(unknown)}.`);
    if (member.links.length > LIST_LENGTH) member.remarks.push(`Only the first ${LIST_LENGTH} related items are kept.`);
  }
}

/** Writes each member's `related`, once the ids are final. `heirs` tells what became of the picker's items. */
export function writeLinks(members: Member[], heirs: ReadonlyMap<Member, Member>): void {
  const present = new Set(members);
  for (const member of members) {
    const { links, item } = member;
    if (!links || (links.length === 0 && item.related?.length === 0)) continue;
    const ids = links.flatMap((link) => {
      if (typeof link === "string") return link;
      const target = heirs.get(link) ?? link;
      return present.has(target) && target !== member ? idOf(target.item) : [];
    });
    if (ids.length > 0) item.related = [...new Set(ids)].slice(0, LIST_LENGTH);
    else delete item.related;
  }
}
