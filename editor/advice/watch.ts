import { advice } from "../document/advice-state.ts";
import { probesDone } from "../document/pictures/probe.ts";
import { settings } from "../document/preview-page.ts";
import { forgetMeasures } from "./phone.ts";
import { reviewOpenPicker } from "./review.ts";

const PAUSE_MS = 300;

/** Reviews the picker after each change, once editing pauses. */
export function startAdvice(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function look(): Promise<void> {
    timer = undefined;
    const found = await reviewOpenPicker();
    if (JSON.stringify(found) !== JSON.stringify(advice.value)) advice.value = found;
  }

  function lookLater(): void {
    clearTimeout(timer);
    timer = setTimeout(look, PAUSE_MS);
  }

  settings.subscribe(lookLater);
  document.fonts.addEventListener("loadingdone", () => {
    forgetMeasures();
    lookLater();
  });
  // A steady stream of answers must not put the review off for ever.
  probesDone.subscribe(() => timer ?? lookLater());
}
