import type { Commands } from "../model/commands.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { View } from "../view/view.ts";

/** What a tap and a key on a bubble have in common. */
export function activate(view: View, commands: Commands, sprite: Sprite): void {
  const { id, item } = sprite.choice;
  // It may have left by the time a press ends.
  if (view.scene.sprites.get(id) !== sprite) return;
  if (sprite.label?.cut && !sprite.chosen) view.notices.show(item.label);
  view.scene.tapped = sprite;
  commands.toggle(id);
}
