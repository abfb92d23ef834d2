import type { ComponentChildren, JSX } from "preact";
import type { Refusal } from "../../lists/refusal.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { closeDialog } from "./dialogs.ts";
import { Notice } from "./notice.tsx";
import "./transfer.css";

const MOST_LINES = 6;

export function Lines({ lines }: { lines: string[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <ul class="transfer-lines">
      {lines.slice(0, MOST_LINES).map((line) => (
        <li key={line}>{line}</li>
      ))}
      {lines.length > MOST_LINES && <li>and {lines.length - MOST_LINES} more</li>}
    </ul>
  );
}

export function RefusalNotice({ refusal }: { refusal: Refusal }): JSX.Element {
  return (
    <Notice tone="error" role="alert">
      {refusal.message}
      <Lines lines={refusal.details} />
    </Notice>
  );
}

interface RefusalDialogProps {
  title: string;
  refusal: Refusal;
  /** Buttons in place of a plain OK. */
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function RefusalDialog({ title, refusal, actions, children }: RefusalDialogProps): JSX.Element {
  const acknowledge = (
    <Button variant="primary" autofocus onClick={closeDialog}>
      OK
    </Button>
  );
  return (
    <Dialog title={title} width={540} onClose={closeDialog} footer={actions ?? acknowledge}>
      <div class="transfer-stack">
        <RefusalNotice refusal={refusal} />
        <p>{children}</p>
      </div>
    </Dialog>
  );
}
