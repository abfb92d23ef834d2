import { setAttribute } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import type { Sprite } from "../../core/scene/sprite.ts";

const linkOf = (sprite: Sprite | undefined): string | null => (!sprite?.disabled && sprite?.choice.item.href) || null;

/** An item with `href` is a real link. */
export const links = ({ view }: Picker): Feature => ({
  styles: "a{-webkit-touch-callout:default}",
  control(node, sprite) {
    if (!sprite.choice.item.href) return;
    setAttribute(node, "href", linkOf(sprite));
    setAttribute(node, "role", sprite.disabled && "link");
    setAttribute(node, "aria-disabled", sprite.disabled && "true");
  },
  key: ({ key }, { item }) => key === "Enter" && item.href,
  // While bubbles move, the shield is what a pointer meets, so it stands in for the link that is under it.
  aim({ target }, sprite) {
    if (view) setAttribute(view.shadow.shield, "href", target === view.shadow.shield && linkOf(sprite));
  },
  click(event, sprite, control) {
    const target = event.target as Element;
    // After a drag, or when the link under the pointer is no longer the one that was pressed.
    if (target.getAttribute("href") === linkOf(sprite)) return;
    if (linkOf(sprite) && !event.defaultPrevented) {
      event.stopPropagation();
      control?.dispatchEvent(new MouseEvent("click", event));
    }
    if (target.matches("a")) event.preventDefault();
  },
});
