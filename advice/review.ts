import { byteSize } from "../lists/wording.ts";
import { resolveSettings } from "../schema/defaults.ts";
import type { Config, Settings } from "../schema/types.ts";
import { isIconUrl } from "../schema/urls.ts";
import { type Choice, type Rgba, resolveLook } from "../widget/editor-look.ts";
import { fontAdvice, surroundAdvice } from "./brand.ts";
import { filterAdvice, lengthAdvice, questionAdvice, treeAdvice } from "./choosing.ts";
import { contrastAdvice, pictureAdvice } from "./rules.ts";
import type { Advice, FileStatus, Row } from "./types.ts";

const HEAVY_CONFIG_BYTES = 2_000_000;

/** How a review learns what a config does not say. The editor asks its browser, and the command the disk. */
export interface Means {
  isDarkPage: boolean;
  /** Undefined for a colour that only the user's own page can resolve, which is not judged. */
  parseColor(text: string): Rgba | undefined;
  /** Undefined where nothing is known, or not yet. */
  pictureStatus(url: string): FileStatus | undefined;
  fontStatus(url: string): FileStatus | undefined;
  /** Visitors get the config as Export writes it, with its uploads cropped, and not as it is. */
  isCropped?: boolean;
  /** This and `phone` need a browser. */
  isUnknownElement?(name: string): boolean;
  phone?: PhoneAdvice;
}

/** What laying the labels out on a phone has shown. */
export interface PhoneAdvice {
  /** By the row's key. */
  byKey: Map<number, Advice>;
  whole: Advice[];
  /** Visitors have to swipe to see the list, and a taller box would not help. */
  pans: boolean;
}

const choiceOf = ({ item, parent, index }: Row): Choice => ({
  item,
  slot: index,
  parent: parent ? choiceOf(parent) : undefined,
});

function picturesOf({ item: { image, icon } }: Row): [use: string, url: string][] {
  const pairs = Object.entries({ image, icon: icon && isIconUrl(icon) ? icon : undefined });
  return pairs.filter((pair): pair is [string, string] => pair[1] !== undefined);
}

function uploadsAdvice(rows: readonly Row[], { pictureStatus }: Means): Advice | undefined {
  const uploads = rows.flatMap(picturesOf).filter(([, url]) => url.startsWith("data:"));
  const bytes = uploads.reduce((sum, [, url]) => sum + (pictureStatus(url)?.bytes ?? 0), 0);
  if (bytes <= HEAVY_CONFIG_BYTES) return;
  const mend = "Export the ZIP, which keeps pictures as files that load when needed.";
  return { kind: "heavy", summary: `Uploads add up to ${byteSize(bytes)}`, mend };
}

function rowAdvice(row: Row, { theme }: Settings, means: Means): Advice[] {
  let isKnown = true;
  const look = resolveLook(choiceOf(row), theme, means.isDarkPage, (text) => {
    const color = means.parseColor(text);
    isKnown &&= color !== undefined;
    return color;
  });
  const found = [
    ...picturesOf(row).map(([use, url]) => pictureAdvice(use, url, means.pictureStatus(url))),
    isKnown ? contrastAdvice(look) : undefined,
    means.phone?.byKey.get(row.key),
  ];
  return found.flatMap((piece) => (piece ? { ...piece, rowKey: row.key } : []));
}

/** All advice but that on the route, which is apart so that the editor can load the judge of routes on demand. */
export function review(config: Config, rows: readonly Row[], means: Means): Advice[] {
  const { isDarkPage, isUnknownElement, phone } = means;
  const settings = resolveSettings(config, isDarkPage);
  const { fontFile } = settings.theme;
  return [
    means.isCropped ? undefined : uploadsAdvice(rows, means),
    treeAdvice(config, rows),
    isUnknownElement && filterAdvice(config, isUnknownElement),
    questionAdvice(config, rows),
    ...surroundAdvice(settings, isDarkPage, means.parseColor),
    fontFile ? fontAdvice(fontFile, means.fontStatus(fontFile)) : undefined,
    lengthAdvice(config, rows, phone?.pans),
    ...(phone?.whole ?? []),
    ...rows.flatMap((row) => rowAdvice(row, settings, means)),
  ].filter((piece) => piece !== undefined);
}
