import { signal, useComputed } from "@preact/signals";
import { RotateCcw } from "lucide-static";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Config } from "../../schema/types.ts";
import { readOption, writeOption } from "../controls/binding.ts";
import { needsWholeRow } from "../controls/choice-control.tsx";
import { CONTROLS } from "../controls/registry.ts";
import { advice } from "../document/advice-state.ts";
import { config } from "../document/document.ts";
import type { Option } from "../document/options.ts";
import { wantedOption } from "../document/wanted-option.ts";
import { InheritedMark } from "../storage/file/inherited-mark.tsx";
import { IconButton } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { AdviceNotice } from "./advice-notice.tsx";
import { HiddenPictureNote } from "./hidden-picture-note.tsx";

/** The option under the pointer or the focus, whose help is shown. */
export const helpOption = signal<Option | null>(null);

function isWide(option: Option): boolean {
  const { kind, section } = option;
  if (kind === "text" || kind === "address") return section !== "item";
  if (kind === "choice") return needsWholeRow(option);
  return ["palette", "json", "pairs", "cards", "focus"].includes(kind ?? "");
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

/** One option: its title, the control for its kind, and a way back to its default. */
export function OptionField({ option }: { option: Option }): JSX.Element | null {
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const [refused, setRefused] = useState<{ text: string; basis: Config } | null>(null);
  // Read part by part, so that an edit of another option draws nothing here.
  const reading = useComputed(() => readOption(option));
  const value = useComputed(() => reading.value.value).value;
  const isSet = useComputed(() => reading.value.isSet).value;
  const isMixed = useComputed(() => reading.value.isMixed).value;
  const isWanted = useComputed(() => wantedOption.value === option.path).value;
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
  const reset = (): void => {
    write(undefined);
    // The button goes, so the focus needs a new home.
    focusControl(element.current);
  };
  const showHelp = (): void => {
    helpOption.value = option;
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
      <label for={id}>{option.title}</label>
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
          onType={(next) => writeOption(option, next, option.path)}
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
      {option.path === "item.image" && <HiddenPictureNote />}
      <InheritedMark path={option.path} />
      <OptionAdvice path={option.path} />
      <p id={`${id}-help`} hidden>
        {option.description}
      </p>
    </div>
  );
}
