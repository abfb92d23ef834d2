import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { gutterOf } from "../../markup/gutter.ts";
import { idOf, toItem } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { keepsPickers, openAsNewPicker } from "../document/open-picker.ts";
import { confined, heldStill } from "../document/preview-config.ts";
import { isDarkPage, pageColor } from "../document/preview-page.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { useElementSize } from "../ui/use-element-size.ts";
import { TEMPLATES } from "./templates.ts";
import "./template-gallery.css";

/** The page that a thumbnail is a scaled picture of. It is larger where bars would leave the bubbles too little. */
function pageFor({ selection, interaction, action }: Config): { width: number; height: number } {
  const bars = [selection?.counter, selection?.summary, interaction?.search, action].filter(Boolean).length;
  const height = 420 + 60 * bars;
  return { width: (height * 4) / 3, height };
}

/** The real element, at rest and painted by CSS, so that they take no WebGL contexts. */
function Thumbnail({ config }: { config: Config }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useElementSize(box);

  useLayoutEffect(() => {
    const element = document.createElement("bubble-picker");
    element.renderer = "css";
    element.scheme = isDarkPage.peek() ? "dark" : "light";
    element.config = {
      ...heldStill(confined(config)),
      layout: {
        ...config.layout,
        grow: false,
        entrance: "none",
        avoid: config.layout?.avoid ? ".template-headline" : null,
      },
      // It is a small picture of a wide page.
      narrow: {},
    };
    // One that is chosen shows the other half of the look.
    const first = config.items[0];
    if (first && !toItem(first).children) element.value = [idOf(first)];
    box.current?.append(element);
    return () => element.remove();
  }, [config]);

  const gutter = gutterOf(config);
  const page = pageFor(config);
  const style = {
    background: pageColor.value,
    color: isDarkPage.value ? "#fff" : "#000",
    padding: `${(gutter * width) / page.width}px`,
    "--full-height": `${page.height - 2 * gutter}px`,
    "--full-width": `${page.width - 2 * gutter}px`,
    "--zoom": width / page.width,
  };
  return (
    <div ref={box} class="template-thumbnail" inert aria-hidden="true" style={style}>
      {config.layout?.avoid && <p class="template-headline">{config.label}</p>}
    </div>
  );
}

export function TemplateGallery({ onClose }: { onClose(): void }): JSX.Element {
  function open(config: Config, notice: string, name?: string): void {
    onClose();
    openAsNewPicker(config, { name, notice });
  }

  const footer = (
    <>
      <p class="soft template-note">
        {keepsPickers.value
          ? "A template opens as a new picker. The one that is open stays in My pickers."
          : "A template replaces the picker. Undo brings yours back."}
      </p>
      <Button onClick={() => open({ items: [] }, "Started an empty picker.")}>Start empty</Button>
    </>
  );

  return (
    <Dialog title="Templates" width={1000} onClose={onClose} footer={footer}>
      <ul class="templates">
        {TEMPLATES.map(({ name, blurb, config }) => (
          <li key={name}>
            <Thumbnail config={config} />
            <button
              type="button"
              aria-description={blurb}
              onClick={() => open(config, `Opened the ${name} template.`, name)}
            >
              {name}
            </button>
            <p class="soft">{blurb}</p>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
