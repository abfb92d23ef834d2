import { download } from "../../core/load/download.ts";

const MOST_BYTES = 1e6;
/** Milliseconds: for a whole reply, for the longest wait after errors, and between looks at whether it is in view. */
const PATIENCE = 15_000;
const LONGEST_WAIT = 300_000;
const LOOK_AGAIN = 500;

export interface Polled {
  isInView(): unknown;
  /** Returns whether the reply was a good one. */
  onReply(reply: unknown): unknown;
}

/** Fetches JSON every `seconds` until the signal aborts: one request at a time, ever more rarely after errors. */
export async function poll(
  url: string,
  seconds: number,
  signal: AbortSignal,
  { isInView, onReply }: Polled,
): Promise<void> {
  // Counts that stand in the config itself never change, and need not wait to be seen.
  const isFixed = /^data:/i.test(url);
  for (let failures = 0; !signal.aborted; ) {
    let wait = LOOK_AGAIN;
    if (isFixed || isInView()) {
      const request = new AbortController();
      const timer = setTimeout(() => request.abort(), PATIENCE);
      const reply = await download(url, request, MOST_BYTES, "no-cache");
      clearTimeout(timer);
      failures++;
      try {
        const { bytes } = reply as { bytes: Uint8Array };
        if (!signal.aborted && bytes.length <= MOST_BYTES && onReply(JSON.parse(new TextDecoder().decode(bytes))))
          failures = 0;
      } catch {
        // The last good counts stay.
      }
      if (isFixed) return;
      wait = Math.max(Math.min(1000 * seconds * 2 ** failures, LONGEST_WAIT), 1000 * seconds);
    }
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
}
