import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Fix } from "../../advice/types.ts";
import { applyFix } from "../document/advice-state.ts";
import { config } from "../document/document.ts";
import { pickedRows } from "../document/list-state.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";

const SHOW_ALWAYS: Fix = {
  label: "Show pictures from the start",
  done: "Pictures now show before they are chosen.",
  changes: [["theme.showImages", "always"]],
};

/** Until the designer has decided when pictures show, an upload that stays hidden looks like one that failed. */
export function HiddenPictureNote(): JSX.Element | null {
  const isUndecided = useComputed(
    () => !config.value.theme?.showImages && pickedRows.value.some(({ item }) => item.image && !item.showImages),
  ).value;
  if (!isUndecided) return null;
  return (
    <Notice actions={<Button onClick={() => applyFix(SHOW_ALWAYS)}>{SHOW_ALWAYS.label}</Button>}>
      Visitors see a picture once they choose its bubble.
    </Notice>
  );
}
