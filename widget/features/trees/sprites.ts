import type { SceneHooks } from "../../core/scene/scene.ts";
import type { Sprite } from "../../core/scene/sprite.ts";

declare module "../../core/scene/sprite.ts" {
  interface Sprite {
    /** The bubble that it came out of. */
    from?: Sprite;
  }
}

/** Children come out of their parent's bubble, stay in view with it, and fold back into it. */
export const familySprites: SceneHooks = {
  arrange({ sprites, pan }) {
    pan.lastChild = undefined;
    for (const sprite of sprites.values()) {
      sprite.from = sprites.get(sprite.choice.from?.id as string);
      sprite.bubble.parent = sprite.from?.bubble;
      if (pan.followed && pan.followed === sprite.bubble.parent) pan.lastChild = sprite.bubble;
    }
  },
  foldsInto({ from }) {
    // The model forgets what suggested an item as soon as that folds.
    let into: Sprite | undefined = from;
    while (into?.exit) into = into.from;
    return into?.choice.open ? undefined : into;
  },
};
