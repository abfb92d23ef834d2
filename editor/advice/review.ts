import { byteSize } from "../../lists/wording.ts";
import { checkConfig } from "../../schema/check.ts";
import type { Config } from "../../schema/types.ts";
import { isIconUrl } from "../../schema/urls.ts";
import type { Choice } from "../../widget/editor-look.ts";
import { parseColor, resolveLook } from "../../widget/editor-look.ts";
import type { Advice } from "../document/advice-state.ts";
import { config } from "../document/document.ts";
import { rows } from "../document/list-state.ts";
import { dataUrlBytes, forgetPicturesExcept, pictureStatus } from "../document/pictures/probe.ts";
import { plainMessage } from "../document/plain-message.ts";
import { isDarkPage, settings } from "../document/preview-page.ts";
import type { Row } from "../document/rows.ts";
import { LOAD_FAILED } from "../ui/use-lazy.ts";
import { fontAdvice, surroundAdvice } from "./brand.ts";
import { filterAdvice, questionAdvice, treeAdvice } from "./choosing.ts";
import { fontStatus } from "./font-probe.ts";
import { readingAdvice } from "./reading.ts";
import { contrastAdvice, pictureAdvice } from "./rules.ts";

const HEAVY_CONFIG_BYTES = 2_000_000;

function choiceOf({ item, parent, index }: Row): Choice {
  return { item, slot: index, parent: parent ? choiceOf(parent) : undefined };
}

function picturesOf({ item: { image, icon } }: Row): [use: string, url: string][] {
  const pairs = Object.entries({ image, icon: icon && isIconUrl(icon) ? icon : undefined });
  return pairs.filter((pair): pair is [string, string] => pair[1] !== undefined);
}

function wholeAdvice(whole: Config, urls: string[]): Advice[] {
  const embedded = urls.filter((url) => url.startsWith("data:")).reduce((sum, url) => sum + dataUrlBytes(url), 0);
  const found = checkConfig(whole).problems.map(
    (problem): Advice => ({ kind: "config", summary: "Check the options", mend: plainMessage(problem, whole) }),
  );
  const mend = "Export the ZIP, which keeps pictures as files that load when needed.";
  const heavy: Advice = { kind: "heavy", summary: `Uploads add up to ${byteSize(embedded)}`, mend };
  return embedded > HEAVY_CONFIG_BYTES ? [...found, heavy] : found;
}

/** Otherwise only the picker's page knows where the choice goes, and the judge of routes need not be fetched. */
function hasOwnRoute({ action, results, filter, selection }: Config): boolean {
  return Boolean(
    action || results || filter || selection?.remember || selection?.param || rows.value.some(({ item }) => item.href),
  );
}

const UNCHECKED_ROUTE: Advice = { kind: "config", summary: "Where the choice goes is not checked", mend: LOAD_FAILED };

/** All advice on the open picker. */
export async function review(): Promise<Advice[]> {
  const route = hasOwnRoute(config.value) ? await import("./route.ts").catch(() => undefined) : undefined;
  const urls = rows.value.flatMap(picturesOf).map(([, url]) => url);
  forgetPicturesExcept(new Set(urls));

  const reading = readingAdvice(config.value, rows.value);
  const onItems = rows.value.flatMap((row) => {
    // A colour that only the user's own page can resolve is not judged.
    let isKnown = true;
    const look = resolveLook(choiceOf(row), settings.value.theme, isDarkPage.value, (text) => {
      isKnown &&= parseColor(text) !== undefined;
      return parseColor(text);
    });
    const found = [
      ...picturesOf(row).map(([use, url]) => pictureAdvice(use, url, pictureStatus(url).value)),
      isKnown ? contrastAdvice(look) : undefined,
      reading.byKey.get(row.key),
    ];
    return found.flatMap((piece) => (piece ? { ...piece, rowKey: row.key } : []));
  });
  const { fontFile } = settings.value.theme;
  return [
    ...(route?.routeAdvice(config.value, rows.value) ?? (hasOwnRoute(config.value) ? [UNCHECKED_ROUTE] : [])),
    ...wholeAdvice(config.value, urls),
    treeAdvice(config.value, rows.value),
    filterAdvice(config.value),
    questionAdvice(config.value, rows.value),
    ...surroundAdvice(settings.value, isDarkPage.value),
    fontFile ? fontAdvice(fontFile, fontStatus(fontFile)) : undefined,
    ...reading.whole,
    ...onItems,
  ].filter((piece) => piece !== undefined);
}
