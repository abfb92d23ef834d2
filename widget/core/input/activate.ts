import type { Choice } from "../model/choice.ts";
import type { Commands } from "../model/commands.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { View, ViewHooks } from "../view/view.ts";

/** How a feature takes part in what people do. */
export interface InputHooks extends ViewHooks {
  /** A key has gone down on a bubble. Returns true if the picker should do nothing more with it. */
  key?(event: KeyboardEvent, choice: Choice): unknown;
  /** A pointer hovers or has gone down, over this bubble or none. */
  aim?(event: PointerEvent, sprite: Sprite | undefined): void;
  /** A press on a bubble has begun. After `cancel`, it is no tap. */
  press?(sprite: Sprite, cancel: () => void): void;
  /** It has ended, or become a drag. */
  release?(): void;
  /** The click that ends a press. `sprite` is the bubble that it counts for, however that has moved since. */
  click?(event: MouseEvent, sprite: Sprite | undefined, control: HTMLElement | undefined): void;
}

/** What a tap and a key on a bubble have in common. */
export function activate(view: View, commands: Commands, sprite: Sprite): void {
  const { id, item } = sprite.choice;
  // It may have left by the time a press ends.
  if (view.scene.sprites.get(id) !== sprite) return;
  if (sprite.label?.cut && !sprite.chosen) view.notices.show(item.label);
  view.scene.tapped = sprite;
  commands.toggle(id);
}
