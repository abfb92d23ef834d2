import {
  Monitor,
  Moon,
  MousePointer2,
  MoveHorizontal,
  PaintBucket,
  Play,
  RefreshCw,
  Shuffle,
  Smartphone,
  Sun,
  Tablet,
} from "lucide-static";
import type { JSX } from "preact";
import { ColorPicker } from "../controls/color-control.tsx";
import { fillCss } from "../controls/fills.ts";
import { customPageColor, type Device, device, freeWidth, type PageTone, pageTone } from "../document/preview-page.ts";
import { replay, shuffleLayout } from "../document/preview-picker.ts";
import { previewMode } from "../document/workspace.ts";
import { LanguageSwitch } from "../languages/language-switch.tsx";
import { IconButton } from "../ui/button.tsx";
import { Segmented } from "../ui/fields.tsx";
import { Popover } from "../ui/popover.tsx";

const MODES = [
  { value: "edit", label: "Edit", icon: MousePointer2 },
  { value: "try", label: "Try", icon: Play },
] as const;

const DEVICES = [
  { value: "phone", label: "Phone", icon: Smartphone },
  { value: "tablet", label: "Tablet", icon: Tablet },
  { value: "desktop", label: "Desktop", icon: Monitor },
  { value: "free", label: "Free size", icon: MoveHorizontal },
] as const;

const TONES = [
  { value: "light", label: "Light page", icon: Sun },
  { value: "dark", label: "Dark page", icon: Moon },
  { value: "custom", label: "Coloured page", icon: PaintBucket },
] as const;

function PageColor(): JSX.Element {
  return (
    <Popover
      label="Page colour"
      trigger={(opens) => (
        <button
          type="button"
          class="swatch"
          aria-label="Pick the page colour"
          title="Pick the page colour"
          style={{ "--fill": fillCss(customPageColor.value) }}
          {...opens}
        />
      )}
    >
      {() => (
        <ColorPicker
          color={customPageColor.value}
          onSlide={(color) => {
            customPageColor.value = color;
          }}
        />
      )}
    </Popover>
  );
}

export function PreviewToolbar(): JSX.Element {
  return (
    <div class="preview-toolbar">
      <Segmented<"edit" | "try">
        label="Mode"
        showLabels
        choices={MODES}
        value={previewMode.value}
        onChange={(mode) => {
          previewMode.value = mode;
        }}
      />
      <div class="preview-page-tools">
        <Segmented<Device>
          label="Device"
          choices={DEVICES}
          value={device.value}
          onChange={(chosen) => {
            device.value = chosen;
            freeWidth.value = null;
          }}
        />
        <Segmented<PageTone>
          label="Page"
          choices={TONES}
          value={pageTone.value}
          onChange={(tone) => {
            pageTone.value = tone;
          }}
        />
        {pageTone.value === "custom" && <PageColor />}
        <LanguageSwitch />
      </div>
      <div class="preview-actions">
        <IconButton icon={RefreshCw} label="Replay the entrance" onClick={replay} />
        <IconButton icon={Shuffle} label="Shuffle the layout" onClick={shuffleLayout} />
      </div>
    </div>
  );
}
