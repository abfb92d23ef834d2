/** @jsxImportSource react */
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Refusal } from "../../../lists/refusal.ts";
import { withOptions } from "../../../markup/route/fixes.ts";
import { checkConfig } from "../../../schema/check.ts";
import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Config } from "../../../schema/types.ts";
import { __, CURRENT_STYLE, Notice, TextControl } from "../wordpress.ts";

export interface SettingsProps {
  config: Config;
  onChange(config: Config): void;
}

interface CheckedTextProps {
  label: string;
  help?: string;
  placeholder?: string;
  /** What the config holds. */
  stored: string;
  /** What was typed when the field last showed, if the config does not hold that. */
  first?: string;
  /** The config with that text. It throws a Refusal, and is then asked for the config with none. */
  configWith(typed: string): Config;
  onChange(config: Config, typed: string): void;
}

function check(configWith: (typed: string) => Config, typed: string): { config: Config; fault?: string } {
  try {
    const config = configWith(typed);
    const fault = checkConfig(config).problems.find(({ fatal }) => fatal)?.message;
    return fault ? { config: configWith(""), fault } : { config };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { config: configWith(""), fault: error.message };
  }
}

/**
 * Text that the config may not hold stays in the field, with the reason. The config then holds nothing, and not the
 * part that had been typed before the text went wrong.
 */
export function CheckedText({ stored, first, configWith, onChange, ...field }: CheckedTextProps): ReactElement {
  const [draft, setDraft] = useState(first ?? stored);
  const [fault, setFault] = useState(() => (first ? check(configWith, first).fault : undefined));
  const last = useRef({ stored, isTyping: false });
  // Undo, a fix or the editor may change the config too.
  useEffect(() => {
    if (stored !== last.current.stored && !last.current.isTyping) {
      setDraft(stored);
      setFault(undefined);
    }
    last.current.stored = stored;
  }, [stored]);

  function onType(typed: string): void {
    const checked = check(configWith, typed);
    last.current.isTyping = true;
    setDraft(typed);
    setFault(checked.fault);
    onChange(checked.config, typed);
  }

  const stopTyping = (): void => {
    last.current.isTyping = false;
  };
  return (
    <>
      <TextControl {...CURRENT_STYLE} {...field} value={draft} onChange={onType} onBlur={stopTyping} />
      {fault && (
        <Notice status="error" isDismissible={false}>
          {fault}
        </Notice>
      )}
    </>
  );
}

export function ActionText({
  config,
  onChange,
  option,
}: SettingsProps & { option: "label" | "done" | "name" }): ReactElement {
  const labels = {
    label: __("Button text", "bubble-picker"),
    done: __("Thank-you text", "bubble-picker"),
    name: __("Field name", "bubble-picker"),
  };
  return (
    <CheckedText
      label={labels[option]}
      placeholder={DEFAULTS.action[option] ?? "choices"}
      stored={config.action?.[option] ?? ""}
      configWith={(typed) => withOptions(config, "action", { [option]: typed.trim() || undefined })}
      onChange={onChange}
    />
  );
}
