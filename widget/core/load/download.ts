import { MAX_FILE_BYTES } from "../../../schema/limits.ts";

/** Milliseconds without a byte after which a request counts as stalled. */
const PATIENCE = 15_000;

export type Download = { bytes: Uint8Array; url: string } | { failure: string };

function causeOfNoAnswer(address: string): string {
  if (address.startsWith("file:")) {
    return "a page opened from disk (file:) may not read other files; put the config inside the page, or use a web server";
  }
  if (address.startsWith("http:") && location.protocol === "https:")
    return "an https page may not read from http; use https";
  const cause = "the request failed; check the address, the connection and the page's Content Security Policy";
  return address.startsWith(`${location.origin}/`)
    ? cause
    : `${cause}, and that the server sends the CORS header Access-Control-Allow-Origin`;
}

/** Never rejects. It stops just past the size limit, and leaves the refusal to the reader. */
export async function download(
  address: string,
  request: AbortController,
  limit = MAX_FILE_BYTES,
  cache?: RequestCache,
): Promise<Download> {
  let stalled = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      stalled = true;
      request.abort();
    }, PATIENCE);
  };
  try {
    wait();
    const response = await fetch(address, { signal: request.signal, cache });
    if (!response.ok) {
      request.abort();
      return { failure: `the server answered with status ${response.status}; check the address` };
    }
    const reader = response.body?.getReader();
    const chunks: BlobPart[] = [];
    for (let size = 0; reader && size <= limit; ) {
      wait();
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
      if (size > limit) request.abort();
    }
    return { bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()), url: response.url || address };
  } catch {
    return {
      failure: stalled
        ? `the request timed out after ${PATIENCE / 1000} s without data; check the server`
        : causeOfNoAnswer(address),
    };
  } finally {
    clearTimeout(timer);
  }
}
