/** @jsxImportSource react */
import { type ReactElement, useEffect, useRef } from "react";
import { withOptions } from "../../markup/route/fixes.ts";
import { read } from "./config-text.ts";
import { plugin } from "./wordpress.ts";

const SCRIPT_ID = "bubble-picker-js";

/** The canvas may be a frame, and each frame has custom elements of its own. */
function loadScriptInto(canvas: Document): void {
  if (canvas.getElementById(SCRIPT_ID)) return;
  canvas.head.append(Object.assign(canvas.createElement("script"), { id: SCRIPT_ID, src: plugin.scriptUrl }));
}

function keepFromLinks(event: Event): void {
  if (event.composedPath().some((node) => (node as Element).localName === "a")) event.preventDefault();
}

/** The admin is not the picker's page: its address, its storage and its blocks are left alone. */
function confined(text: string): string {
  const { config } = read(text);
  if (!config) return text;
  const forgetful = withOptions(config, "action", { once: undefined });
  const { filter: _filter, ...rest } = withOptions(forgetful, "selection", { remember: undefined, param: undefined });
  return JSON.stringify(rest);
}

/** The real picker, which here neither sends nor navigates. The first click selects the block, as on an embed. */
export function LivePicker({ config, isUsable }: { config: string; isUsable: boolean }): ReactElement {
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const parent = box.current;
    if (!parent) return;
    loadScriptInto(parent.ownerDocument);
    const picker = parent.ownerDocument.createElement("bubble-picker");
    picker.addEventListener("bubble-send", (event) => event.preventDefault());
    picker.addEventListener("click", keepFromLinks, { capture: true });
    parent.append(picker);
    return () => picker.remove();
  }, []);

  useEffect(() => {
    Object.assign(box.current?.firstElementChild ?? {}, { config: confined(config) });
  }, [config]);

  return <div ref={box} className="bubble-picker-live" data-usable={isUsable} />;
}
