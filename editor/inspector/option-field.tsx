import { signal, useComputed } from "@preact/signals";
import { RotateCcw, Smartphone } from "lucide-static";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Config } from "../../schema/types.ts";
import { optionInUse, readOption, writeOption } from "../controls/binding.ts";
import { needsWholeRow } from "../controls/choice-control.tsx";
import { CONTROLS } from "../controls/registry.ts";
import { advice } from "../document/advice-state.ts";
import { config } from "../document/document.ts";
import type { Option } from "../document/options.ts";
import { isPanning } from "../document/preview-picker.ts";
import { wantedOption } from "../document/wanted-option.ts";
import { InheritedMark } from "../storage/file/inherited-mark.tsx";
import { IconButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Notice } from "../ui/notice.tsx";
import { AdviceNotice } from "./advice-notice.tsx";
import { HiddenPictureNote } from "./hidden-picture-note.tsx";

/** The option under the pointer or the focus, whose help is shown. */
export const helpOption = signal<Option | null>(null);

function isWide(option: Option): boolean {
  const { kind, section } = option;
  if (kind === "text" || kind === "address") return section !== "item";
  if (kind === "choice") return needsWholeRow(option);
  return ["palette", "json", "pairs", "selector", "focus"].includes(kind ?? "");
}

function focusControl(field: HTMLElement | null, preferred?: string): void {
  const find = (selector: string): HTMLElement | null | undefined => field?.querySelector(`.control ${selector}`);
  ((preferred && find(preferred)) || find(":is(input, select, textarea, button)"))?.focus();
}

/** Advice that is about this option, where it can be acted on. */
function OptionAdvice({ path }: { path: string }): JSX.Element | null {
  const piece = useComputed(() => advice.value?.find(({ option }) => option === path)).value;
  return piece ? <AdviceNotice piece={piece} /> : null;
}

function PanningNote(): JSX.Element | null {
  if (!isPanning.value) return null;
  return (
    <Notice tone="warning">
      This list is too long for its box, so it pans, and its bubbles gather, with no pins. Make the box taller or the
      bubbles smaller.
    </Notice>
  );
}

/** One option: its title, the control for its kind, and a way back to its default. */
export function OptionField({ option: usual }: { option: Option }): JSX.Element | null {
  const inUse = useComputed(() => optionInUse(usual));
  const option = inUse.value;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const [refused, setRefused] = useState<{ text: string; basis: Config } | null>(null);
  // Read part by part, so that an edit of another option draws nothing here.
  const reading = useComputed(() => readOption(inUse.value));
  const value = useComputed(() => reading.value.value).value;
  const isSet = useComputed(() => reading.value.isSet).value;
  const isMixed = useComputed(() => reading.value.isMixed).value;
  const isWanted = useComputed(() => wantedOption.value === usual.path).value;
  useLayoutEffect(() => {
    const field = element.current;
    if (!isWanted || !field) return;
    const focus = (): void => {
      focusControl(field, "[data-first]");
      if (field.querySelector(".control > *")) wantedOption.value = null;
    };
    // Some controls are fetched when they are first drawn.
    const arrivals = new MutationObserver(focus);
    arrivals.observe(field, { childList: true, subtree: true });
    focus();
    return () => arrivals.disconnect();
  }, [isWanted]);
  if (!option.kind) return null;

  const Control = CONTROLS[option.kind];
  const write = (next: unknown, gesture?: string): void => {
    const text = writeOption(option, next, gesture);
    setRefused(text ? { text, basis: config.peek() } : null);
  };
  // On narrow screens, "Auto" may differ from what wider ones have.
  const emptied = option.replaces && option.isNullable ? null : undefined;
  const reset = (): void => {
    write(undefined);
    // The button goes, so the focus needs a new home.
    focusControl(element.current);
  };
  const showHelp = (): void => {
    helpOption.value = usual;
  };

  return (
    <div
      ref={element}
      class={isWide(option) ? "option option-wide" : "option"}
      data-option={option.path === "item.color" ? "item.color item.gradient" : option.path}
      data-set={isSet || undefined}
      onPointerEnter={showHelp}
      onFocusIn={showHelp}
    >
      <label for={id}>
        {option.title}
        {usual.section === "narrow.theme.dark" && " on dark pages"}
        {option.replaces && isSet && (
          <span class="narrow-mark" role="img" aria-label="on narrow screens" title="For narrow screens only">
            <Icon svg={Smartphone} />
          </span>
        )}
      </label>
      <div class="control">
        <Control
          option={option}
          value={value}
          isSet={isSet}
          isMixed={isMixed}
          id={id}
          describedBy={`${id}-help`}
          onChange={(next) => write(next)}
          onSlide={(next) => write(next, option.path)}
          onType={(next) => writeOption(option, next === undefined ? emptied : next, option.path)}
        />
      </div>
      {isSet && !option.isRequired && option.kind !== "tree" && option.kind !== "section" && (
        <IconButton
          class="option-reset"
          icon={RotateCcw}
          label={`Reset ${option.title.toLowerCase()}`}
          onClick={reset}
        />
      )}
      {refused && refused.basis === config.value && (
        <p class="refusal" role="alert">
          {refused.text}
        </p>
      )}
      {isSet && option.caution && <Notice>{option.caution}</Notice>}
      {(option.key === "pin" ? isSet : option.key === "mode" && value !== "gather") && <PanningNote />}
      {option.path === "item.image" && <HiddenPictureNote />}
      <InheritedMark path={option.path} />
      <OptionAdvice path={option.path} />
      <p id={`${id}-help`} hidden>
        {option.description}
      </p>
    </div>
  );
}
