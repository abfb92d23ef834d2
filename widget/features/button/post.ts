import { bodyOf, type Outcome, outcomeOf } from "./entries.ts";

/** Milliseconds to wait for an answer. */
export const PATIENCE = 15_000;
/** Characters of a reply that are read. The counts of 2,000 long ids fit. */
const LONGEST_REPLY = 1_000_000;

export interface Result {
  outcome: Outcome;
  body?: unknown;
  reply?: Response;
}

/** Never rejects. Nothing about the request calls for a preflight, which many services cannot answer. */
export async function post(url: string, query: URLSearchParams): Promise<Result> {
  const request = new AbortController();
  setTimeout(() => request.abort(), PATIENCE);
  try {
    const headers = { Accept: "application/json" };
    const reply = await fetch(url, { method: "POST", headers, body: query, signal: request.signal });
    const reader = reply.body?.getReader();
    const decoder = new TextDecoder();
    let text = "";
    while (text.length < LONGEST_REPLY) {
      const bytes = (await reader?.read())?.value;
      if (!bytes) break;
      text += decoder.decode(bytes, { stream: true });
    }
    void reader?.cancel();
    const body = bodyOf(text.slice(0, LONGEST_REPLY));
    return { outcome: outcomeOf(reply, body, url), body, reply };
  } catch {
    // No answer, or one that this origin may not read: the post may well have arrived.
    return { outcome: "unconfirmed" };
  }
}
