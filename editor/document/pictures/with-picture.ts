import type { Item } from "../../../schema/types.ts";
import { withValue } from "../paths.ts";
import type { PictureUse } from "./scale-down.ts";

/** A focal point belongs to the image that it was set on. */
export function withPicture(item: Item, use: PictureUse, url: unknown): Item {
  const next = withValue(item, use, url);
  return next.image === item.image ? next : withValue(next, "imageFocus", undefined);
}
