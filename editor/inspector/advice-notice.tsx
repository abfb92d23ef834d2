import type { JSX } from "preact";
import type { Advice } from "../../advice/types.ts";
import { applyFix } from "../document/advice-state.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";

export function AdviceNotice({ piece: { kind, summary, mend, fix } }: { piece: Advice }): JSX.Element {
  return (
    <Notice
      tone={kind === "broken" ? "error" : "warning"}
      actions={fix && <Button onClick={() => applyFix(fix)}>{fix.label}</Button>}
    >
      <strong>{summary}.</strong> {mend}
    </Notice>
  );
}
