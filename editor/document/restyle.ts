import { count } from "../../lists/wording.ts";
import type { Config } from "../../schema/types.ts";
import { config, editConfig, offerUndo } from "./document.ts";
import { rows } from "./list-state.ts";
import { hasLook, type Look, withLook } from "./look.ts";
import { keepVersion } from "./open-picker.ts";

/** One undo step, with the picker as it was kept as a version. `name` completes "Before …". */
export function restyle(next: Config, name: string, notice: string): void {
  keepVersion(`Before ${name}`);
  if (!editConfig(() => next)) return;
  const own = rows.peek().filter(({ item }) => item.color ?? item.gradient).length;
  offerUndo(own > 0 ? `${notice} ${count(own, "item")} ${own === 1 ? "keeps its" : "keep their"} own fill.` : notice);
}

export function applyLook(look: Look, name: string): void {
  if (hasLook(config.peek(), look)) return;
  restyle(withLook(config.peek(), look), `the ${name} look`, `Applied the ${name} look.`);
}
