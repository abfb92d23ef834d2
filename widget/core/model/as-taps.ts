import type { ChoicesView } from "./choices.ts";

/**
 * What to set the value to, so that it is what tapping these ids in turn would give. A choice from the address, from
 * storage, from Back or from before the script passes through here, and so can do no more than a visitor could.
 */
export function asTaps(choices: ChoicesView, ids: string[]): string[] {
  const fixed = choices.chosen.flatMap(({ id, item }) => (item.disabled ? id : []));
  const free = ids.filter((id) => !choices.get(id)?.item.disabled);
  // "None of these" clears all that came before it. Setting the value sees to the rest, and to the limit.
  const lastExclusive = free.findLastIndex((id) => choices.get(id)?.item.exclusive);
  return [...fixed, ...free.slice(Math.max(lastExclusive, 0))];
}
