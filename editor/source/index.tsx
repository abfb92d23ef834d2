// What the editor's panels know of live lists. It loads on demand.
import { onDemand } from "../ui/on-demand.tsx";

export const LiveListNote = onDemand<object>(async () => (await import("./live-list-control.tsx")).LiveListNote);
