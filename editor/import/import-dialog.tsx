import type { JSX } from "preact";
import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import type { Outcome } from "../../lists/plan/merge.ts";
import type { Preview } from "../../lists/preview.ts";
import { type Refusal, toRefusal } from "../../lists/refusal.ts";
import { listed } from "../../lists/wording.ts";
import type { Config } from "../../schema/types.ts";
import { takeIfBackup } from "../document/backup-file.ts";
import { config, replacement } from "../document/document.ts";
import { isListLink, openLiveList } from "../source/open.tsx";
import { ConfigStep } from "./config-step.tsx";
import { ListReader } from "./list-reader.ts";
import { ListStep, outcomeOf } from "./list-step.tsx";
import { readFile, readPasted } from "./read-source.ts";
import type { ConfigSource, ListSource } from "./source.ts";
import { StartStep } from "./start-step.tsx";
import "./import.css";

/** The preview stays with the picker as it was when the source was read. Later changes are merged in at the end. */
type Found = (ConfigSource | (ListSource & { first: Preview; firstOutcome: Outcome })) & { picker: Config };

async function find(given: File[] | string, reader: ListReader): Promise<Found> {
  const [file, ...others] = typeof given === "string" ? [] : given;
  const source = await (file ? readFile(file, reader) : readPasted(typeof given === "string" ? given : "", reader));
  const passedOver = listed(others.map(({ name }) => name));
  if (others.length > 0) source.warnings.push(`Files come in one at a time. Not read: ${passedOver}.`);
  const picker = config.peek();
  if (source.kind !== "list") return { ...source, picker };
  const first = await reader.preview({}, { config: picker });
  const firstOutcome = outcomeOf(first, picker);
  // Checking 2,000 items and showing them would be one long task.
  await new Promise((resolve) => setTimeout(resolve));
  return { ...source, first, firstOutcome, picker };
}

/** `input` is what was dropped or pasted on the editor; empty text asks for some. */
export function ImportDialog({ input }: { input: File[] | string }): JSX.Element | null {
  // A text area with a very long text in it would freeze the page.
  const [text, setText] = useState(typeof input === "string" && input.length < 200_000 ? input : "");
  const [found, setFound] = useState<Found | null>(null);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [reading, setReading] = useState<{ name: string; reader: ListReader } | null>(null);
  const current = useRef<ListReader | null>(null);

  const stop = useCallback((): void => {
    current.current?.close();
    current.current = null;
    setReading(null);
    setFound(null);
  }, []);

  const read = useCallback(
    async (given: File[] | string): Promise<void> => {
      stop();
      if (typeof given === "string" && isListLink(given)) return openLiveList(given);
      if (typeof given !== "string" && given[0] && (await takeIfBackup(given[0]))) return;
      const reader = new ListReader();
      current.current = reader;
      setReading({ name: typeof given === "string" ? "the text" : (given[0]?.name ?? ""), reader });
      setRefusal(null);
      try {
        const result = await find(given, reader);
        if (current.current !== reader) return;
        setReading(null);
        setFound(result);
      } catch (error) {
        if (current.current !== reader) return;
        stop();
        setRefusal(toRefusal(error));
      }
    },
    [stop],
  );

  useEffect(() => {
    if (input.length > 0) read(input);
    return () => current.current?.close();
  }, [input, read]);

  // Another tab may delete the picker, and a different one then opens behind the dialog.
  const work = replacement.value;
  // biome-ignore lint/correctness/useExhaustiveDependencies: it ends with each picker
  useEffect(() => stop, [work, stop]);

  if (!found) {
    return <StartStep text={text} onText={setText} refusal={refusal} reading={reading} onCancel={stop} onRead={read} />;
  }
  const shared = { picker: found.picker, onBack: stop };
  return found.kind === "config" ? (
    <ConfigStep source={found} {...shared} />
  ) : (
    <ListStep source={found} first={found.first} firstOutcome={found.firstOutcome} {...shared} />
  );
}
