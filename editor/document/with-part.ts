import { showToast } from "./toasts.ts";

/** Runs `use` on a part of the editor that is loaded on demand, or says that it could not be loaded. */
export async function withPart<Part>(loading: Promise<Part>, use: (part: Part) => unknown): Promise<void> {
  const part = await loading.catch(() => null);
  if (part) await use(part);
  else showToast("Part of the editor could not be loaded. Check your connection and reload.", { tone: "error" });
}
