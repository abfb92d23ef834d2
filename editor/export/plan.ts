// Export's settings and the picker together: what will be published, and the judge's verdict on it.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Builder, builderNamed } from "../../markup/builders.ts";
import { fieldSelector } from "../../markup/field-selector.ts";
import { type Destination, judgeRoute, type Verdict, type Way, wayOf, withOneWayOut } from "../../markup/route.ts";
import { addressOf, type Service, serviceOf, switchService } from "../../markup/services.ts";
import type { ElementOptions } from "../../markup/snippet.ts";
import type { Action, Config } from "../../schema/types.ts";
import { config } from "../document/document.ts";
import { light } from "./light-config.ts";
import { type Settings, settings } from "./settings.ts";

export interface Plan {
  way: Way;
  builder?: Builder;
  /** What the code will hold, which may lack the picker's button. */
  config: Config;
  /** Its uploads are still being cut down. */
  isCutting: boolean;
  verdict: Verdict;
  options: ElementOptions;
  /** It names an address that visitors cannot reach. */
  isTrial: boolean;
}

/** Remembering is no answer of its own: it goes with any of these. */
export type Answer = Exclude<Way, "remember">;

const ANSWERS: Answer[] = ["field", "button", "form", "links", "results", "filter", "nowhere"];

export const answersFor = (place: Settings["place"]): Answer[] =>
  place === "wordpress" ? ["site", ...ANSWERS] : ANSWERS;

/** The answer to the second question. Until it is given, a picker that shows its own way has that. */
export const way: ReadonlySignal<Answer | undefined> = computed(() => {
  const { answers, place } = settings.value;
  const own = wayOf(config.value);
  const given = answers || (own !== "nowhere" && own);
  return answersFor(place).find((each) => each === (given === "remember" ? "nowhere" : given));
});

/** A service that was chosen and has no address yet. The picker keeps its button until there is one. */
export const pendingService = signal<Service | null>(null);

export const service: ReadonlySignal<Service | undefined> = computed(
  () => pendingService.value ?? serviceOf(config.value.action),
);

/** The button as the step shows it. */
export const shownAction: ReadonlySignal<Action> = computed(() => {
  const { action = {} } = config.value;
  const pending = pendingService.value;
  return pending ? switchService(action, serviceOf(action), pending) : action;
});

/** Where a board would get its counts, if anywhere. The Sheets script gives them at its own address. */
export const boardUrl: ReadonlySignal<string> = computed(() => {
  const ownUrl = service.value?.companion?.asks && addressOf(shownAction.value);
  return addressOf({ url: config.value.results?.url }) || ownUrl || "";
});

function publishedOf(whole: Config, destination: Destination): Config {
  if (destination.way !== "button" && destination.way !== "results") return withOneWayOut(whole, destination);
  if (destination.way === "results" && settings.value.isBoard && boardUrl.value) {
    const { action: _action, ...rest } = whole;
    return { ...rest, results: { ...whole.results, url: boardUrl.value } };
  }
  return pendingService.value ? { ...whole, action: shownAction.value } : whole;
}

/** Null until both questions are answered. */
export const plan: ReadonlySignal<Plan | null> = computed(() => {
  const { place, name, field, fields, keepsButton, language, builder: builderKey } = settings.value;
  if (!place || !way.value) return null;
  const builder = place === "builder" ? builderNamed(builderKey) : undefined;
  // A repo keeps the originals.
  const { config: whole, isReady } = place === "repo" ? { config: config.value, isReady: true } : light.value;
  const isRemembered = Boolean(whole.selection?.remember || whole.selection?.param);
  const destination: Destination = {
    way: way.value === "nowhere" && isRemembered ? "remember" : way.value,
    isChosen: true,
    name,
    field,
    fields: fields.length > 0 ? fields : undefined,
    keepsButton,
    isPhp: place === "wordpress",
    isFramed: builder?.isFramed,
  };
  const published = publishedOf(whole, destination);
  const verdict = judgeRoute(published, destination);
  const ties = way.value === "field" ? { field: fieldSelector(field) } : way.value === "form" ? { name } : {};
  const isTrial = verdict.obstacles.some(({ code }) => code === "local-address");
  return {
    way: destination.way,
    builder,
    config: published,
    isCutting: !isReady,
    verdict,
    options: { ...ties, language },
    isTrial,
  };
});
