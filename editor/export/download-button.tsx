import { Download } from "lucide-static";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Refusal, toRefusal } from "../../lists/refusal.ts";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { fetchBuilt } from "./built-files.ts";

/** Downloads one of the build's files. `what` names it in a refusal. */
export function DownloadButton({ file, what }: { file: string; what: string }): JSX.Element {
  const [refusal, setRefusal] = useState<Refusal | null>(null);

  function start(): void {
    setRefusal(null);
    fetchBuilt(file, what).then(
      (content) => download(file, content),
      (error) => setRefusal(toRefusal(error)),
    );
  }

  return (
    <>
      <Button icon={Download} aria-label={`Download ${file}`} onClick={start}>
        {file}
      </Button>
      {refusal && <RefusalNotice refusal={refusal} />}
    </>
  );
}
