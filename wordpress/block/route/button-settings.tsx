/** @jsxImportSource react */
import { type ReactElement, useEffect, useState } from "react";
import { toRefusal } from "../../../lists/refusal.ts";
import {
  addressOf,
  type Companion,
  SERVICES,
  type Service,
  serviceNamed,
  serviceOf,
  switchService,
  withAction,
  withAddress,
} from "../../../markup/services.ts";
import type { Config } from "../../../schema/types.ts";
import { __, CURRENT_STYLE, SelectControl, TextareaControl, TextControl } from "../wordpress.ts";
import { ActionText, CheckedText, type SettingsProps } from "./checked-text.tsx";
import type { Drafts } from "./routes.ts";

/** Whoever opens this panel wants to receive the answer, and this one takes any address. */
const FIRST_SERVICE = SERVICES.find(({ addresses, preset }) => !addresses && preset.method === "post") as Service;

interface CompanionProps {
  companion: Companion;
  config: Config;
  first: string;
  onType(typed: string): void;
}

/** What must be pasted at the service. */
function CompanionText({ companion, config, first, onType }: CompanionProps): ReactElement {
  const [typed, setTyped] = useState(first);
  const written = { text: "", lack: "" };
  try {
    written.text = companion.write(config, typed);
  } catch (error) {
    written.lack = toRefusal(error).message;
  }
  return (
    <>
      {companion.asks && (
        <TextControl
          {...CURRENT_STYLE}
          label={companion.asks.label}
          placeholder={companion.asks.example}
          help={written.lack}
          value={typed}
          onChange={(text) => {
            setTyped(text);
            onType(text);
          }}
        />
      )}
      {written.text && (
        <TextareaControl
          __nextHasNoMarginBottom
          className="bubble-picker-code"
          label={companion.label}
          rows={6}
          readOnly
          value={written.text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={() => {}}
        />
      )}
    </>
  );
}

export function ButtonSettings({ drafts, ...props }: SettingsProps & { drafts: Drafts }): ReactElement {
  const { config, onChange } = props;
  const { action = {} } = config;
  const stored = serviceOf(action);
  const [service, setService] = useState(stored ?? serviceNamed(drafts.service ?? "") ?? FIRST_SERVICE);
  // One that takes any address stays, so that its field does not go in the middle of typing another's address.
  useEffect(() => {
    if (stored) setService((last) => (!last.addresses && last.preset.method === stored.preset.method ? last : stored));
  }, [stored]);
  const { name, asks, companion } = service;

  function pick(nextName: string): void {
    const next = serviceNamed(nextName) ?? service;
    drafts.actions[name] = action;
    drafts.service = next.name;
    setService(next);
    onChange(withAction(config, switchService(action, service, next, drafts.actions[next.name])));
  }

  return (
    <>
      <SelectControl
        {...CURRENT_STYLE}
        label={__("Send to", "bubble-picker")}
        help={service.how}
        value={name}
        options={SERVICES.map((each) => ({ value: each.name, label: each.name }))}
        onChange={pick}
      />
      {companion && (
        <CompanionText
          key={`companion ${name}`}
          companion={companion}
          config={config}
          first={drafts.companions[name] ?? ""}
          onType={(typed) => Object.assign(drafts.companions, { [name]: typed })}
        />
      )}
      {asks && (
        <CheckedText
          key={name}
          label={asks.label}
          help={__("Any visitor can read this address.", "bubble-picker")}
          placeholder={asks.example}
          stored={addressOf(action)}
          first={addressOf(action) ? undefined : drafts.addresses[name]}
          configWith={(typed) => withAction(config, withAddress(action, service, typed))}
          onChange={(changed, typed) => {
            drafts.addresses[name] = addressOf(changed.action) ? undefined : typed;
            onChange(changed);
          }}
        />
      )}
      <ActionText {...props} option="label" />
      {!service.read && <ActionText {...props} option="name" />}
      {service.preset.method === "post" && <ActionText {...props} option="done" />}
    </>
  );
}
