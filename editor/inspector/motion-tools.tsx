import { Bubbles, Feather, Orbit, Repeat, Snail, Volleyball } from "lucide-static";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FEELS, type Feel, hasFeel, withFeel } from "../controls/feels.ts";
import { config, editConfig } from "../document/document.ts";
import { editsNarrowOnly, settings } from "../document/preview-page.ts";
import { tuned } from "../document/preview-picker.ts";
import { loopEntrance, slowDown } from "../preview/playback.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Notice } from "../ui/notice.tsx";
import "./motion-tools.css";

const ICONS: Record<string, string> = { Natural: Orbit, Calm: Feather, Fizzy: Bubbles, Bouncy: Volleyball };

function apply(feel: Feel): void {
  editConfig((now) => withFeel(now, feel, editsNarrowOnly.peek()));
  tuned.value = { path: "physics" };
}

/** It lasts while the button shows, so that nobody is left with a preview that they cannot explain. */
function Playback({ label, icon, start }: { label: string; icon: string; start(): () => void }): JSX.Element {
  const [isOn, setOn] = useState(false);
  useEffect(() => (isOn ? start() : undefined), [isOn, start]);
  return (
    <Button icon={icon} aria-pressed={isOn} onClick={() => setOn(!isOn)}>
      {label}
    </Button>
  );
}

export function MotionTools(): JSX.Element {
  const { physics } = editsNarrowOnly.value ? settings.value : config.value;
  return (
    <div class="motion-tools">
      <fieldset class="feels" aria-label="Feel">
        {Object.entries(FEELS).map(([name, feel]) => (
          <button
            key={name}
            type="button"
            class="card"
            aria-pressed={hasFeel(physics, feel)}
            onClick={() => apply(feel)}
          >
            <Icon svg={ICONS[name] ?? Orbit} />
            {name}
          </button>
        ))}
      </fieldset>
      {matchMedia("(prefers-reduced-motion: reduce)").matches ? (
        <Notice>Your device asks for reduced motion, so the preview stays still, as it does for such visitors.</Notice>
      ) : (
        <>
          <Playback label="Loop" icon={Repeat} start={loopEntrance} />
          <Playback label="Slow motion" icon={Snail} start={slowDown} />
        </>
      )}
    </div>
  );
}
