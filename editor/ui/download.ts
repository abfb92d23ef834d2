const KEEP_URL_MS = 60_000;

const listeners = new Set<() => void>();

/** Returns a function that stops listening. */
export function onDownload(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  for (const listener of listeners) listener();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
