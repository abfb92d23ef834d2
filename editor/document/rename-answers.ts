import { withRenamedCounts } from "../../lists/plan/counts-address.ts";
import { config, setConfig } from "./document.ts";
import { withMovedReferences } from "./item-references.ts";
import { unanswered } from "./kept-ids.ts";
import { allIds, claimName } from "./naming.ts";
import { withValue } from "./paths.ts";
import { mapItems } from "./tree-edits.ts";

export function confirmSame(ids: string[]): void {
  const left = unanswered.current.peek().filter((id) => !ids.includes(id));
  unanswered.set(left.length > 0 ? left : undefined);
}

/** One undo step, after which the items are submitted as their labels, and have no votes. */
export function confirmNew(ids: string[]): void {
  const now = config.peek();
  const taken = allIds(now.items);
  const newIds = new Map<string, string>();
  const items = mapItems(now.items, (item, id) => {
    if (!ids.includes(id)) return item;
    const newId = claimName(item.label, taken, "-");
    newIds.set(id, newId);
    return withValue(item, "id", newId === item.label ? undefined : newId);
  });
  const uncounted = withRenamedCounts({ ...now, items }, new Map(ids.map((id) => [id, undefined])));
  setConfig(withMovedReferences(uncounted, newIds), undefined, newIds);
}
