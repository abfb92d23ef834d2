// biome-ignore-all lint/suspicious/noArrayIndexKey: a colour has no identity but its place, and two may be equal
import { signal, useComputed } from "@preact/signals";
import { ChevronDown } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import type { Fill } from "../../schema/types.ts";
import { editItems } from "../document/item-commands.ts";
import { rows } from "../document/list-state.ts";
import { marks, withoutFill } from "../document/marks.ts";
import { mapItems } from "../document/tree-edits.ts";
import { Icon } from "../ui/icon.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import type { ControlProps } from "./control.ts";
import { fillCss } from "./fills.ts";

const PaletteEditor = onDemand(async () => (await import("./palette-editor.tsx")).PaletteEditor);

const SHOWN_FILLS = 9;
/** The path of the palette that is unfolded. Kept out here, so that it stays so from one tab to the next. */
const unfolded = signal("");

function clearOwnFills(): void {
  editItems((entries) => mapItems(entries, withoutFill));
}

/** Without this, a palette seems to do nothing on a picker whose items all have colours. */
export function OwnFillsNote(): JSX.Element | null {
  const total = useComputed(() => {
    const following = new Set(marks.value.editorFills);
    return rows.value.filter(({ id, item }) => (item.color ?? item.gradient) && !following.has(id)).length;
  }).value;
  if (total === 0) return null;
  return (
    <p class="palette-note">
      {count(total, "item")} {total === 1 ? "keeps its" : "keep their"} own fill.{" "}
      <button type="button" onClick={clearOwnFills}>
        Use the palette for all
      </button>
    </p>
  );
}

export function PaletteControl(props: ControlProps<Fill[]>): JSX.Element {
  const { option, value, id, describedBy } = props;
  const path = option.replaces ?? option.path;
  const isOpen = unfolded.value === path;
  return (
    <>
      <button
        id={id}
        type="button"
        class="input palette-strip"
        aria-describedby={describedBy}
        aria-expanded={isOpen}
        onClick={() => {
          unfolded.value = isOpen ? "" : path;
        }}
      >
        {value.slice(0, SHOWN_FILLS).map((fill, index) => (
          <span key={index} class="swatch" style={{ "--fill": fillCss(fill) }} />
        ))}
        <Icon svg={ChevronDown} />
      </button>
      {isOpen && <PaletteEditor {...props} />}
      <OwnFillsNote />
    </>
  );
}
