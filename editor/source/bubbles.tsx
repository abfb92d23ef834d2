import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Config } from "../../schema/types.ts";
import type { BubblePickerElement } from "../../widget/index.ts";
import { isDarkPage, pageColor } from "../document/preview-page.ts";

/** The real element with these items in the picker's look. It fetches, stores and sends nothing. */
export function Bubbles({ config: { items, theme } }: { config: Config }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const element = useRef<BubblePickerElement>(null);

  useLayoutEffect(() => {
    const picker = document.createElement("bubble-picker");
    picker.renderer = "css";
    picker.scheme = isDarkPage.peek() ? "dark" : "light";
    // A link would leave the editor.
    picker.addEventListener("bubble-link", (event) => event.preventDefault());
    element.current = picker;
    box.current?.append(picker);
    return () => picker.remove();
  }, []);

  useLayoutEffect(() => {
    const config: Config = { label: "The list", items, ...(theme && { theme }) };
    Object.assign(element.current ?? {}, { config });
  }, [items, theme]);

  return (
    <div
      ref={box}
      class="live-bubbles"
      style={{ background: pageColor.value, color: isDarkPage.value ? "#fff" : "#000" }}
    />
  );
}
