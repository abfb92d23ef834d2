import { Check, Copy } from "lucide-static";
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { count } from "../../lists/wording.ts";
import { config } from "../document/document.ts";
import { markUsed } from "../document/used-ids.ts";
import { Button } from "../ui/button.tsx";
import { keepButton } from "./tried-button.ts";

// Laying out megabytes of uploaded pictures in a text area would freeze the tab.
const MOST_SHOWN = 400_000;
/** Nobody reads a longer text, so it gets one line. */
const MOST_READ = 4000;

interface CopyBoxProps {
  /** The text's accessible name. */
  label: string;
  action: string;
  text: string;
  /** It names an address that visitors cannot reach. */
  isTrial?: boolean;
  /** It is not what the dialog is for. */
  isAside?: boolean;
  /** It means nothing to a reader, however short it is. */
  isOpaque?: boolean;
  /** More buttons. */
  children?: ComponentChildren;
}

export function CopyBox({ label, action, text, isTrial, isAside, isOpaque, children }: CopyBoxProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ text: string; isCopied: boolean } | null>(null);
  const isLong = isOpaque || text.length > MOST_READ;
  const isCopied = last?.text === text ? last.isCopied : undefined;

  function noteExport(): void {
    markUsed(config.peek());
    if (!isAside) keepButton();
  }

  // A copy by hand must give the whole text too, and not the part that is shown.
  function onCopy(event: ClipboardEvent): void {
    noteExport();
    if (text.length <= MOST_SHOWN) return;
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }

  async function copy(): Promise<void> {
    noteExport();
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, isCopied: true });
    } catch {
      // The clipboard is closed to pages on plain http, and to some frames.
      area.current?.focus();
      area.current?.select();
      setLast({ text, isCopied: false });
    }
  }

  return (
    <div class="export-copy" data-long={isLong || undefined}>
      <textarea
        ref={area}
        class="input"
        aria-label={label}
        readOnly
        rows={isLong ? 1 : 3}
        wrap={isLong ? "off" : undefined}
        spellcheck={false}
        value={text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text}
        onClick={(event) => event.currentTarget.select()}
        onCopy={onCopy}
      />
      <Button variant={isTrial || isAside ? "plain" : "primary"} icon={isCopied ? Check : Copy} onClick={copy}>
        {isTrial ? `${action} for a local test` : action}
      </Button>
      {children}
      <p class="soft" role="status">
        {isCopied === undefined && isLong && count(text.length, "character")}
        {isCopied && "Copied."}
        {isCopied === false && "The browser would not copy it. It is selected: press Ctrl+C, or ⌘C on a Mac."}
      </p>
    </div>
  );
}
