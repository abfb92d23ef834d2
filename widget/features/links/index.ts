import { setAttribute } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import type { Sprite } from "../../core/scene/sprite.ts";

const linkOf = (sprite: Sprite | undefined): string | null => (!sprite?.disabled && sprite?.choice.item.href) || null;

/** An item with `href` is a real link. */
export function links({ host, view, choices, emit }: Picker): Feature {
  let aimed: Sprite | undefined;
  const announce = (event: MouseEvent): void => {
    const link = event.composedPath().find((node) => (node as Element).matches?.("a[href]")) as HTMLElement | undefined;
    const href = link?.getAttribute("href");
    const sprite = link === view?.shadow.shield ? aimed : view?.controls.spriteOf(link ?? null);
    // Links in the markup or the plain list have no sprite.
    const choice =
      sprite?.choice ?? choices.get(link?.dataset.id ?? "") ?? choices.present.find(({ item }) => item.href === href);
    if (!href || !choice || event.button > 1 || event.defaultPrevented) return;
    if (!emit("bubble-link", { id: choice.id, item: choice.item }, true)) event.preventDefault();
  };
  host.addEventListener("click", announce);
  host.addEventListener("auxclick", announce);

  return {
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
      aimed = sprite;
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
  };
}
