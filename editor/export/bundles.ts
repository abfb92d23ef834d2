import { strToU8, type Zippable, zipSync } from "fflate";
import { extensionOf, type Picture, toDataUrl } from "../../lists/picture-bytes.ts";
import { fitScript, isFittable, type Script } from "../../markup/fit.ts";
import { withHeadline } from "../../markup/headline.ts";
import { makePage, type PageLanguage } from "../../markup/page.ts";
import { CONFIG_FILE, featuresIn, makeSnippet, NOTICES_FILE, SCRIPT_FILE } from "../../markup/snippet.ts";
import { filesOf, isUpload, withPictures } from "../../schema/config-pictures.ts";
import { formatConfig } from "../../schema/format.ts";
import { walkItems } from "../../schema/items.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Config } from "../../schema/types.ts";

/** What an export is made of, besides the config. */
export interface Parts {
  script: Script;
  notices: string;
  /** The font is among them. */
  pictures: ReadonlyMap<string, Picture>;
  language?: PageLanguage;
}

export interface Bundle {
  bytes: Uint8Array<ArrayBuffer>;
  /** The script that is inside. */
  code: string;
  /** Addresses of the pictures and the font that are inside, and of those that are not. */
  inside: string[];
  outside: string[];
}

const FITTED_NOTE = `
${SCRIPT_FILE} has only the features that this picker uses, so do not upload it over a copy that other pickers use.
You can edit labels, colours and items in ${CONFIG_FILE}. Something new, such as a first picture, a search box or a button,
needs a new export. To edit freely, export with "Include every feature" on.
`;

const readMe = (config: Config, features: string[], isFitted: boolean): string => `Your bubble picker

To look at it, open index.html.
To publish it as a page, upload this whole folder to your site.

To put it on a page that you already have, upload ${SCRIPT_FILE}, ${CONFIG_FILE}
and any images or fonts folder beside that page, and paste this where the picker should be:

  ${withHeadline(config, makeSnippet({ scriptUrl: SCRIPT_FILE, config: CONFIG_FILE, height: config.layout?.height, features, isFitted }))}

To change it, import this ZIP into the Bubble Picker editor and export it again.
index.html holds its own copy of the config, so editing ${CONFIG_FILE} does not change it.
${isFitted ? FITTED_NOTE : ""}`;

function bundle(
  bytes: Uint8Array<ArrayBuffer>,
  code: string,
  config: Config,
  moved: ReadonlyMap<string, string>,
): Bundle {
  const urls = [...filesOf(config).keys()];
  const outside = urls.filter((url) => !isUpload(url) && !moved.has(url));
  return { bytes, code, inside: urls.filter((url) => !outside.includes(url)), outside };
}

/** One page with the script, the config and as many pictures as the limit on a config's size allows. */
export function makeHtmlFile(config: Config, { script, pictures, language }: Parts): Bundle {
  const uses = new Map<string | undefined, number>();
  walkItems(config.items, ({ image, icon }) => {
    for (const url of [image, icon]) uses.set(url, (uses.get(url) ?? 0) + 1);
  });
  const embedded = new Map<string, string>();
  // The margin is for the escapes that the page adds.
  let room = 0.95 * MAX_FILE_BYTES - formatConfig(config).length;
  for (const url of filesOf(config).keys()) {
    const picture = isUpload(url) ? undefined : pictures.get(url);
    const cost = ((picture?.bytes.length ?? 0) * (4 / 3) + 40) * (uses.get(url) ?? 1);
    if (!picture || cost > room) continue;
    embedded.set(url, toDataUrl(picture));
    room -= cost;
  }
  const shown = withPictures(config, embedded);
  const code = fitScript(script, featuresIn("paint", shown));
  return bundle(strToU8(makePage(shown, script, language)), code, config, embedded);
}

/** A name that is safe on every file system and needs no escaping in an address. */
function fileStem(label: string): string {
  const words = label
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["image"];
  const stem = words.join("-").slice(0, 40);
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}-image` : stem;
}

export function makeZip(config: Config, { script, notices, pictures, language }: Parts): Bundle {
  const images: Zippable = {};
  const paths = new Map<string, string>();
  for (const [url, label] of filesOf(config)) {
    const picture = pictures.get(url);
    if (!picture) continue;
    const folder = url === config.theme?.fontFile ? "fonts" : "images";
    const pathFor = (copy: number): string =>
      `${folder}/${fileStem(label)}${copy > 1 ? `-${copy}` : ""}.${extensionOf(picture.type)}`;
    let copy = 1;
    while (pathFor(copy) in images) copy++;
    // The other kinds are compressed already.
    images[pathFor(copy)] = [picture.bytes, { level: /svg|ttf|otf|collection/.test(picture.type) ? 6 : 0 }];
    paths.set(url, pathFor(copy));
  }
  const packed = withPictures(config, paths);
  // One script serves the page, and the line in the README that links to the config.
  const linked = featuresIn("tag", packed, { configUrl: CONFIG_FILE });
  const code = fitScript(script, [...featuresIn("paint", packed), ...linked]);
  const files: Zippable = {
    "index.html": strToU8(makePage(packed, script, { ...language, isBeside: true })),
    [CONFIG_FILE]: strToU8(formatConfig(packed)),
    [SCRIPT_FILE]: strToU8(code),
    "README.txt": strToU8(readMe(config, linked, isFittable(script))),
    ...(notices && { [NOTICES_FILE]: strToU8(notices) }),
  };
  return bundle(zipSync({ ...files, ...images }), code, config, paths);
}
