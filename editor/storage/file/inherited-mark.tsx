import type { JSX } from "preact";
import { openedFile } from "../../document/file-session.ts";
import { onDemand } from "../../ui/on-demand.tsx";

const BaseNote = onDemand(async () => (await import("./base-note.tsx")).BaseNote);

/** Says how an option stands to the open file's base, if it has one. */
export function InheritedMark({ path }: { path: string }): JSX.Element | null {
  return openedFile.value?.layers ? <BaseNote path={path} /> : null;
}
