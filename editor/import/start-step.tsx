import { FileUp } from "lucide-static";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Refusal } from "../../lists/refusal.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Field } from "../ui/fields.tsx";
import { Icon } from "../ui/icon.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { FileButton } from "./file-button.tsx";
import type { ListReader } from "./list-reader.ts";

interface StartStepProps {
  text: string;
  onText(text: string): void;
  refusal: Refusal | null;
  /** Set while something is being read. */
  reading: { name: string; reader: ListReader } | null;
  onCancel(): void;
  onRead(input: File[] | string): void;
}

/** Takes files dropped anywhere on the page, before the editor behind the dialog can. True while one is held over it. */
function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      const onDrag = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        setOver(type === "dragenter" || type === "dragover");
        if (type === "drop") onDrop([...event.dataTransfer.files]);
      };
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [onDrop]);
  return isOver;
}

function Progress({ reader }: { reader: ListReader }): JSX.Element {
  return <progress class="import-progress" aria-label="Reading" value={reader.progress.value} />;
}

export function StartStep({ text, onText, refusal, reading, onCancel, onRead }: StartStepProps): JSX.Element {
  const isOver = useFileDrop(onRead);

  // One button throughout, so that it keeps the focus.
  const footer = (
    <>
      <div class="import-status soft" role="status">
        <p>{reading ? `Reading ${reading.name}…` : "You see a preview before anything changes."}</p>
        {reading && <Progress reader={reading.reader} />}
      </div>
      <Button variant={reading ? "plain" : "primary"} onClick={reading ? onCancel : () => onRead(text)}>
        {reading ? "Cancel" : "Continue"}
      </Button>
    </>
  );
  return (
    <Dialog title="Import" width={600} onClose={closeDialog} footer={footer}>
      <div class="transfer-stack import-start">
        <Field
          label="Paste a list"
          hint="Or cells from a spreadsheet, a Google Sheet’s link, a config, an embed snippet or a share link."
        >
          {(attributes) => (
            <textarea
              {...attributes}
              class="input"
              rows={7}
              wrap="off"
              autofocus
              spellcheck={false}
              placeholder={"Jazz\nHip hop\nRock\n    Punk\n    Indie"}
              value={text}
              onInput={(event) => onText(event.currentTarget.value)}
              onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && onRead(text)}
            />
          )}
        </Field>
        <div class="import-drop" data-over={isOver}>
          <Icon svg={FileUp} />
          <div>
            <strong>Or drop a file here</strong>
            <p class="soft">Excel, ODS, CSV, JSON, YAML, XML, Markdown, text, or an exported picker</p>
          </div>
          <FileButton label="Choose a file" onFiles={onRead} />
        </div>
        {refusal && <RefusalNotice refusal={refusal} />}
      </div>
    </Dialog>
  );
}
