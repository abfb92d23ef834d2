// A look is what one picker can take from another without asking or sending anything else.
import type { Config } from "../../schema/types.ts";
import { valueAt, withValue } from "./paths.ts";

/** A part of a config, so `{ ...look, items: [] }` can be checked and stored like any other. */
export type Look = Pick<Config, "theme" | "layout">;

/** The box's size and the arrangement suit one list on one page, and motion is tuned apart, so they are no part of a look. */
const PARTS = ["theme", "layout.gap"];

/** These suit the items' pictures, so they stay unless the look sets them: portraits must not vanish in a restyle. */
const FOR_PICTURES = ["showImages", "imageFit", "imageLabel", "overlayOpacity"].map((key) => `theme.${key}`);

function copyPaths<Target extends Look>(target: Target, source: Look, paths: string[]): Target {
  return paths.reduce((next, path) => withValue(next, path, valueAt(source, path)), target);
}

/** The theme with its font and dark variant, and the spacing. */
export function lookOf(config: Look): Look {
  return copyPaths<Look>({}, config, PARTS);
}

/** `config` in that look. Its items, words, rules and motion are the very same objects. */
export function withLook(config: Config, look: Look): Config {
  const kept = FOR_PICTURES.filter((path) => valueAt(look, path) === undefined);
  return copyPaths(copyPaths(config, look, PARTS), config, kept);
}

/** The order of keys does not count. Texts are compared in place, because a font can be large. */
function isAlike(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== "object" || typeof other !== "object") return false;
  const keys = Object.keys({ ...one, ...other });
  return keys.every((key) => isAlike(valueAt(one, key), valueAt(other, key)));
}

/** Whether `withLook` would change nothing. */
export function hasLook(config: Config, look: Look): boolean {
  return isAlike(lookOf(config), lookOf(withLook(config, look)));
}
