import { Smartphone } from "lucide-static";
import type { JSX } from "preact";
import { editsNarrowOnly, isNarrow, narrowThePreview } from "../document/preview-page.ts";
import { Button } from "../ui/button.tsx";
import { Segmented } from "../ui/fields.tsx";

const SCOPES = [
  { value: false, label: "All widths" },
  { value: true, label: "Narrow only", icon: Smartphone },
];

function setScope(isNarrowOnly: boolean): void {
  narrowThePreview();
  editsNarrowOnly.value = isNarrowOnly;
}

/** Shown while the preview is narrow. */
export function NarrowScope(): JSX.Element | null {
  if (!isNarrow.value) return null;
  return (
    <div class="narrow-scope" data-on={editsNarrowOnly.value || undefined}>
      <span aria-hidden="true">Changes are for</span>
      <Segmented
        label="Changes are for"
        showLabels
        choices={SCOPES}
        value={editsNarrowOnly.value}
        onChange={setScope}
      />
    </div>
  );
}

export function NarrowButton(): JSX.Element {
  return (
    <Button icon={Smartphone} aria-pressed={editsNarrowOnly.value} onClick={() => setScope(!editsNarrowOnly.value)}>
      Set values for narrow screens
    </Button>
  );
}
