import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { gutterOf } from "../../markup/gutter.ts";
import { HERO_CLASS } from "../../markup/headline-class.ts";
import { NumberField } from "../controls/number-controls.tsx";
import { config } from "../document/document.ts";
import { pickedRows, rows } from "../document/list-state.ts";
import {
  DEVICE_WIDTHS,
  device,
  freeWidth,
  isDarkPage,
  pageColor,
  previewWidth,
  settings,
} from "../document/preview-page.ts";
import { inspectorTab, isPhoneLayout, phonePane, previewMode } from "../document/workspace.ts";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useElementSize } from "../ui/use-element-size.ts";
import { connectPicker } from "./connect-picker.ts";
import { HeightHandle, setWidth, WIDTHS, WidthHandle } from "./frame-handles.tsx";
import { showsCounts } from "./shown-config.ts";
import "./stage.css";

const PickRings = onDemand(async () => (await import("./later-parts.ts")).PickRings);
const CenterHandle = onDemand(async () => (await import("./later-parts.ts")).CenterHandle);
const StandInCards = onDemand(async () => (await import("./later-parts.ts")).StandInCards);
const StandInHeadline = onDemand(async () => (await import("./stand-in-headline.tsx")).StandInHeadline);

/**
 * The room around the frame, for its handles and caption, and the zoom below which a tall picker scrolls instead.
 * A phone shows it at about the size that visitors see; the glimpse above a phone's settings shows all of it.
 */
const VIEWS = {
  usual: { x: 28, y: 36, leastZoom: 0.5 },
  phone: { x: 12, y: 30, leastZoom: 0.85 },
  glimpse: { x: 12, y: 10, leastZoom: 0.2 },
};

function PickerHost(): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const isDefined = customElements.get("bubble-picker") !== undefined;

  useLayoutEffect(() => {
    if (!isDefined) return;
    const element = document.createElement("bubble-picker");
    element.name = "choices";
    form.current?.append(element);
    return connectPicker(element);
  }, [isDefined]);

  if (isDefined) return <form ref={form} onSubmit={(event) => event.preventDefault()} />;
  return (
    <Notice tone="error" role="alert">
      The preview needs bubble-picker.js in the folder above the editor, and it did not load. Your work is not affected.
    </Notice>
  );
}

const px = (length: number): string => `${length}px`;

interface PageProps {
  width: number;
  zoom: number;
  /** The question, search field, counter and button add to the height of the bubbles' box, which may also grow. */
  onHeight(height: number): void;
}

function Page({ width, zoom, onHeight }: PageProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const { height } = useElementSize(element);
  const isEmpty = useComputed(() => rows.value.length === 0).value;
  const hasFilter = useComputed(() => Boolean(config.value.filter?.items)).value;
  const hasHeadline = useComputed(() => Boolean(settings.value.layout.avoid)).value;
  const hasPicks = useComputed(() => pickedRows.value.length > 0).value;
  const tunesCenter = useComputed(
    () => inspectorTab.value === "motion" && settings.value.physics.mode === "gather",
  ).value;
  const isEditing = previewMode.value === "edit";
  useLayoutEffect(() => {
    previewWidth.value = width;
  }, [width]);
  useLayoutEffect(() => onHeight(height), [height, onHeight]);
  return (
    <div
      ref={element}
      class="page"
      data-dark={isDarkPage.value || undefined}
      style={{ width: px(width), scale: zoom < 1 ? String(zoom) : "none" }}
    >
      <div class={HERO_CLASS}>
        <PickerHost />
        {hasHeadline && <StandInHeadline />}
      </div>
      {hasFilter && <StandInCards />}
      {isEditing && hasPicks && <PickRings zoom={zoom} />}
      {isEditing && tunesCenter && <CenterHandle zoom={zoom} />}
      {isEmpty && <p class="page-empty">Your bubbles will gather here.</p>}
    </div>
  );
}

export function Stage(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const stage = useElementSize(element);
  const [pageHeight, setPageHeight] = useState(0);
  const boxHeight = useComputed(() => settings.value.layout.height).value;
  const height = pageHeight || boxHeight;
  const view = !isPhoneLayout.value ? "usual" : phonePane.value === "preview" ? "phone" : "glimpse";
  const { leastZoom, ...margin } = VIEWS[view];
  const gutter = useComputed(() => gutterOf(config.value)).value;

  const room = { width: Math.max(WIDTHS.min, stage.width - 2 * margin.x), height: stage.height - 2 * margin.y };
  const width = device.value === "free" ? (freeWidth.value ?? room.width - 2 * gutter) : DEVICE_WIDTHS[device.value];
  const frame = { width: width + 2 * gutter, height: height + 2 * gutter };
  const zoom = Math.min(1, room.width / frame.width, Math.max(leastZoom, room.height / frame.height));

  return (
    <div ref={element} class="stage" style={{ paddingBlock: px(margin.y) }}>
      {stage.width > 0 && (
        <div
          class="frame"
          style={{ width: px(Math.floor(frame.width * zoom)), height: px(Math.floor(frame.height * zoom)) }}
        >
          {view !== "glimpse" && (
            <div class="frame-caption">
              <NumberField label="Preview width" value={width} scale={WIDTHS} onType={setWidth} />
              <span>× {height}</span>
              {showsCounts.value && <span class="frame-zoom">made-up counts</span>}
              {zoom < 1 && <span class="frame-zoom">shown at {Math.round(zoom * 100)}%</span>}
            </div>
          )}
          <div class="frame-clip" style={{ background: pageColor.value, padding: px(gutter * zoom) }}>
            <Page width={width} zoom={zoom} onHeight={setPageHeight} />
          </div>
          {view === "usual" && <WidthHandle width={width} zoom={zoom} />}
          {view !== "glimpse" && previewMode.value === "edit" && <HeightHandle height={boxHeight} zoom={zoom} />}
        </div>
      )}
    </div>
  );
}
