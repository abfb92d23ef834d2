import type { JSX } from "preact";
import { headlineCss, STAND_IN_WORDS } from "../../markup/headline.ts";
import { HEADLINE_CLASS } from "../../markup/headline-class.ts";
import { config } from "../document/document.ts";
import { goToOption } from "../document/wanted-option.ts";

/** As Export writes it. It also stands in for anything else that the bubbles are to keep clear of. */
export function StandInHeadline(): JSX.Element {
  return (
    <>
      <style>{headlineCss(config.value)}</style>
      <button
        type="button"
        class={HEADLINE_CLASS}
        dir="auto"
        title="This is the picker’s question. Click to change it."
        style={{ fontWeight: 700 }}
        onClick={() => goToOption("label")}
      >
        {config.value.label ?? STAND_IN_WORDS}
      </button>
    </>
  );
}
