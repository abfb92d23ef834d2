// A picture for a deck. The pane shows a picker of its own, and the download is a snapshot of just that.
import { Download } from "lucide-static";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Picture, toDataUrl } from "../../lists/picture-bytes.ts";
import { type Refusal, toRefusal } from "../../lists/refusal.ts";
import { listed } from "../../lists/wording.ts";
import { filesOf, withPictures } from "../../schema/config-pictures.ts";
import type { Config } from "../../schema/types.ts";
import type { BubblePickerElement } from "../../widget/index.ts";
import { previewDir, previewLang } from "../document/language.ts";
import { fileNameFor } from "../document/open-picker.ts";
import { withValue } from "../document/paths.ts";
import { confined } from "../document/preview-config.ts";
import { isDarkPage, pageColor } from "../document/preview-page.ts";
import { picker as preview } from "../document/preview-picker.ts";
import { previewMode } from "../document/workspace.ts";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { Segmented } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { useElementSize } from "../ui/use-element-size.ts";
import { fetchFiles } from "./fetch-files.ts";
import { kindsOfFiles, nameFiles } from "./picture-notices.tsx";
import { SwitchRow } from "./setting-fields.tsx";
import { snapshotOf } from "./snapshot.ts";
import "./png-pane.css";

const SCALES = [1, 2, 3].map((value) => ({ value, label: `${value}x` }));
const MARGIN = 16;
/** Pixels, for a phone's editor that has not shown its preview. */
const USUAL_WIDTH = 800;
const TALLEST_VIEW = 400;
const BACKGROUNDS = ["theme.background", "theme.panel", "theme.dark.background", "theme.dark.panel"];

/** With its files inside, and nothing that keeps it from coming to rest. */
function stillOf(config: Config, files: ReadonlyMap<string, Picture>, removed: string[]): Config {
  const inside = [...filesOf(config).keys()].map((url): [string, string | null] => {
    const file = files.get(url);
    return [url, file ? toDataUrl(file) : null];
  });
  return ["physics.drift", ...removed].reduce(
    (next, path) => withValue(next, path, undefined),
    confined(withPictures(config, new Map(inside))),
  );
}

function createPicker(): BubblePickerElement {
  const element = document.createElement("bubble-picker");
  const page = {
    renderer: "css",
    scheme: isDarkPage.peek() ? "dark" : "light",
    lang: previewLang.peek(),
    dir: previewDir.peek(),
  };
  for (const [name, value] of Object.entries(page)) element.setAttribute(name, value);
  // What is picked for editing is no choice.
  const tried = previewMode.peek() === "try" ? preview.peek() : null;
  if (tried) Object.assign(element, { defaultValue: tried.value, defaultLoved: tried.loved });
  element.addEventListener("bubble-send", (event) => event.preventDefault());
  element.addEventListener("click", (event) => {
    if (event.composedPath().some((node) => node instanceof HTMLAnchorElement)) event.preventDefault();
  });
  return element;
}

export function PngPane({ config }: { config: Config }): JSX.Element {
  const [files, setFiles] = useState<Map<string, Picture> | null>(null);
  const [scale, setScale] = useState(2);
  const [hasBackground, setHasBackground] = useState(true);
  const [hasButton, setHasButton] = useState(true);
  const [isResting, setIsResting] = useState(false);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const element = useMemo(createPicker, []);
  const width = useMemo(() => preview.peek()?.offsetWidth || USUAL_WIDTH, []);
  const view = useRef<HTMLDivElement>(null);
  const page = useRef<HTMLDivElement>(null);
  const room = useElementSize(view).width;
  const { height } = useElementSize(page);

  useEffect(() => {
    const leaving = new AbortController();
    fetchFiles(config, leaving.signal).then((found) => leaving.signal.aborted || setFiles(found));
    return () => leaving.abort();
  }, [config]);

  useLayoutEffect(() => {
    page.current?.append(element);
    element.addEventListener("bubble-settle", () => setIsResting(true));
  }, [element]);

  useLayoutEffect(() => {
    if (!files) return;
    setIsResting(false);
    element.config = stillOf(config, files, [...(hasBackground ? [] : BACKGROUNDS), ...(hasButton ? [] : ["action"])]);
    element.counts = preview.peek()?.counts ?? null;
    element.replay();
  }, [element, config, files, hasBackground, hasButton]);

  function save(): void {
    setRefusal(null);
    const font = files?.get(config.theme?.fontFile ?? "");
    snapshotOf(element, { scale, margin: MARGIN, background: hasBackground ? pageColor.peek() : null, font }).then(
      (png) => download(fileNameFor(scale > 1 ? `@${scale}x.png` : ".png"), png),
      (error) => setRefusal(toRefusal(error)),
    );
  }

  const whole = { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const zoom = Math.min(1, room / whole.width || 1, TALLEST_VIEW / whole.height);
  const lost = files ? [...filesOf(config).keys()].filter((url) => !files.has(url)) : [];
  return (
    <>
      <div ref={view} class="png-view">
        <div
          class="png-sheet"
          data-dark={isDarkPage.value || undefined}
          style={{
            width: `${whole.width * zoom}px`,
            height: `${whole.height * zoom}px`,
            background: hasBackground ? pageColor.value : undefined,
          }}
        >
          <div ref={page} style={{ width: `${width}px`, margin: `${MARGIN * zoom}px`, scale: `${zoom}` }} />
        </div>
      </div>
      <p class="soft">
        It has the preview’s width, page colour and language. Tap bubbles here to show them as chosen.
        {preview.value?.counts && " Its counts are made up, as the preview’s are."}
      </p>
      <div class="png-tools">
        <Segmented label="Size" choices={SCALES} value={scale} onChange={setScale} />
        <span class="soft">
          {whole.width * scale} × {Math.round(whole.height) * scale} px
        </span>
        {config.action?.url && (
          <SwitchRow checked={hasButton} onChange={setHasButton}>
            Button
          </SwitchRow>
        )}
        <SwitchRow checked={hasBackground} onChange={setHasBackground}>
          Background
        </SwitchRow>
        <Button variant="primary" icon={Download} disabled={!isResting} onClick={save}>
          Download PNG
        </Button>
      </div>
      {refusal && <RefusalNotice refusal={refusal} />}
      {lost.length > 0 && (
        <Notice tone="warning" role="status">
          This leaves out {listed(kindsOfFiles(config, lost))}: {nameFiles(lost)}. A file cannot be copied when it is
          missing or its site forbids that. To include it, upload it in the editor.
        </Notice>
      )}
    </>
  );
}
