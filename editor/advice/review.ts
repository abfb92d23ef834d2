import { review } from "../../advice/review.ts";
import type { Advice } from "../../advice/types.ts";
import { checkConfig } from "../../schema/check.ts";
import { picturesOf } from "../../schema/config-pictures.ts";
import type { Config } from "../../schema/types.ts";
import { parseColor } from "../../widget/editor-look.ts";
import { config } from "../document/document.ts";
import { isFileSession } from "../document/file-session.ts";
import { rows } from "../document/list-state.ts";
import { forgetPicturesExcept, pictureStatus } from "../document/pictures/probe.ts";
import { plainMessage } from "../document/plain-message.ts";
import { isDarkPage } from "../document/preview-page.ts";
import { isHosted } from "../host/channel.ts";
import { LOAD_FAILED } from "../ui/use-lazy.ts";
import { fontStatus } from "./font-probe.ts";
import { readingAdvice } from "./reading.ts";

/** Otherwise only the picker's page knows where the choice goes, and the judge of routes need not be fetched. */
function hasOwnRoute({ action, results, filter, selection }: Config): boolean {
  return Boolean(
    action || results || filter || selection?.remember || selection?.param || rows.value.some(({ item }) => item.href),
  );
}

const UNCHECKED_ROUTE: Advice = { kind: "config", summary: "Where the choice goes is not checked", mend: LOAD_FAILED };

/** All advice on the open picker. */
export async function reviewOpenPicker(): Promise<Advice[]> {
  const route = hasOwnRoute(config.value) ? await import("../../advice/route.ts").catch(() => undefined) : undefined;
  const base = config.value.extends ? await import("./base.ts").catch(() => undefined) : undefined;
  const hasImages = rows.value.some(({ item }) => item.image);
  const captions = hasImages ? await import("./captions.ts").catch(() => undefined) : undefined;
  const whole = config.value;
  forgetPicturesExcept(new Set(picturesOf(whole).keys()));
  return [
    ...(base && whole.extends ? [base.baseAdvice(whole)] : []),
    ...(route?.routeAdvice(whole, rows.value, isHosted) ?? (hasOwnRoute(whole) ? [UNCHECKED_ROUTE] : [])),
    ...checkConfig(whole).problems.map(
      (problem): Advice => ({ kind: "config", summary: "Check the options", mend: plainMessage(problem, whole) }),
    ),
    ...(captions?.captionAdvice(whole, rows.value.length) ?? []),
    ...review(whole, rows.value, {
      isDarkPage: isDarkPage.value,
      isCropped: !isHosted && !isFileSession,
      parseColor,
      pictureStatus: (url) => pictureStatus(url).value,
      fontStatus,
      isUnknownElement: (name) => document.createElement(name) instanceof HTMLUnknownElement,
      phone: readingAdvice(whole, rows.value),
    }),
  ];
}
