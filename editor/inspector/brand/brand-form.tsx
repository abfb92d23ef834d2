// biome-ignore-all lint/suspicious/noArrayIndexKey: a colour has no identity but its place
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../../../lists/wording.ts";
import { resolveSettings } from "../../../schema/defaults.ts";
import type { Config } from "../../../schema/types.ts";
import { parseColor } from "../../../widget/editor-look.ts";
import { fillCss } from "../../controls/fills.ts";
import { OwnFillsNote } from "../../controls/palette-control.tsx";
import { config } from "../../document/document.ts";
import { restyle } from "../../document/restyle.ts";
import { Button } from "../../ui/button.tsx";
import { MOST_BRAND_COLORS, withBrandColors } from "./brand-theme.ts";
import { readColors } from "./read-colors.ts";
import "./brand-form.css";

const LONGEST_TEXT = 5000;

/** Outlives the form, so that the same colours are two clicks away after trying another look. */
const pasted = signal("");

function Sample({ branded, isDarkPage }: { branded: Config; isDarkPage: boolean }): JSX.Element {
  const { palette, accent, panel } = resolveSettings(branded, isDarkPage).theme;
  return (
    <div
      class="brand-sample"
      role="img"
      aria-label={`On a ${isDarkPage ? "dark" : "light"} page: ${palette.join(", ")}, with the accent ${accent}`}
      style={{ background: `${fillCss(panel)}, ${isDarkPage ? "#17181d" : "#fff"}` }}
    >
      {palette.map((fill, index) => (
        <span key={index} style={{ background: fillCss(fill) }} />
      ))}
      <span class="brand-accent" style={{ background: accent }} />
    </div>
  );
}

function describe(text: string, found: number): string {
  if (!text.trim()) return "One to five colours: hex, RGB, HSL, CMYK or names. Put the main one first.";
  if (found > MOST_BRAND_COLORS) return `Found ${found} colours. The first five are used.`;
  if (found > 0) return `Found ${count(found, "colour")}. One that would not show on a page gets a shade that does.`;
  return /pantone|pms/i.test(text)
    ? "A Pantone number has no one screen colour. Paste the hex or RGB code that your guide gives beside it."
    : "No colour found yet. Use codes such as #0e56ff or rgb(14, 86, 255), or names such as tomato.";
}

export function BrandForm({ onDone }: { onDone(): void }): JSX.Element {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const text = pasted.value;
  const colors = readColors(text, parseColor);
  const branded = colors.length > 0 && withBrandColors(config.value, colors.slice(0, MOST_BRAND_COLORS), parseColor);
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);

  function apply(): void {
    if (!branded) return;
    onDone();
    restyle(branded, "the brand colours", "Applied your brand colours.");
  }

  return (
    <>
      <textarea
        ref={field}
        class="input code"
        rows={3}
        maxLength={LONGEST_TEXT}
        spellcheck={false}
        aria-label="Your colours"
        aria-describedby={id}
        placeholder="#0e56ff, #ff5a36, rgb(255, 200, 40)"
        data-own-undo
        value={text}
        onInput={(event) => {
          pasted.value = event.currentTarget.value;
        }}
      />
      <p id={id} class="soft brand-note" aria-live="polite">
        {describe(text, colors.length)}
      </p>
      {branded && (
        <>
          <Sample branded={branded} isDarkPage={false} />
          <Sample branded={branded} isDarkPage />
          <OwnFillsNote />
        </>
      )}
      <Button variant="primary" disabled={!branded} onClick={apply}>
        Use these colours
      </Button>
    </>
  );
}
