/** @jsxImportSource react */
import { type ReactElement, useState } from "react";
import { formatConfig } from "../../schema/format.ts";
import type { Config } from "../../schema/types.ts";
import { read } from "./config-text.ts";
import { renamesBetween, withOldIds } from "./renames.ts";
import { __, Button, Notice, sprintf, TextareaControl } from "./wordpress.ts";

const MOST_FAULTS = 5;

interface ConfigFormProps {
  text: string;
  faults?: string[];
  onApply(config: Config): void;
}

function readable(text: string): string {
  const { config } = read(text);
  return config ? formatConfig(config) : text;
}

interface Renaming {
  config: Config;
  renames: Map<string, string>;
}

function RenameQuestion({ config, renames, onApply }: Renaming & Pick<ConfigFormProps, "onApply">): ReactElement {
  /* translators: 1: an item's new label, 2: its old one. */
  const question = __("Is “%1$s” the same thing as “%2$s”?", "bubble-picker");
  return (
    <>
      <Notice status="warning" isDismissible={false}>
        {[...renames].map(([label, id]) => (
          <div key={id}>{sprintf(question, label, id)}</div>
        ))}
        <div>{__("The same thing keeps its id, and so its votes.", "bubble-picker")}</div>
      </Notice>
      <div className="bubble-picker-buttons">
        <Button variant="primary" __next40pxDefaultSize onClick={() => onApply(withOldIds(config, renames))}>
          {__("Yes, the same", "bubble-picker")}
        </Button>
        <Button variant="secondary" __next40pxDefaultSize onClick={() => onApply(config)}>
          {__("No, it is new", "bubble-picker")}
        </Button>
      </div>
    </>
  );
}

/** Shows a config to copy, paste or mend. Only one that works is applied. */
export function ConfigForm({ text, faults: given = [], onApply }: ConfigFormProps): ReactElement {
  const [draft, setDraft] = useState(() => readable(text));
  const [faults, setFaults] = useState(given);
  const [renaming, setRenaming] = useState<Renaming>();

  function apply(): void {
    const { config, faults } = read(draft);
    setFaults(faults);
    if (!config) return;
    const renames = renamesBetween(read(text).config ?? config, config);
    if (renames.size > 0) setRenaming({ config, renames });
    else onApply(config);
  }

  return (
    <div className="bubble-picker-stack">
      {faults.length > 0 && (
        <Notice status="error" isDismissible={false}>
          {faults.slice(0, MOST_FAULTS).map((fault) => (
            <div key={fault}>{fault}</div>
          ))}
        </Notice>
      )}
      <TextareaControl
        __nextHasNoMarginBottom
        className="bubble-picker-code"
        label={__("Config", "bubble-picker")}
        help={__("The same text as the standalone editor’s picker.json.", "bubble-picker")}
        rows={8}
        spellCheck={false}
        value={draft}
        onChange={(typed) => {
          setDraft(typed);
          setRenaming(undefined);
        }}
      />
      {renaming ? (
        <RenameQuestion {...renaming} onApply={onApply} />
      ) : (
        <div className="bubble-picker-buttons">
          <Button variant="secondary" __next40pxDefaultSize onClick={apply}>
            {__("Apply", "bubble-picker")}
          </Button>
        </div>
      )}
    </div>
  );
}
