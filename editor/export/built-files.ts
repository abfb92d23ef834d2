// The build's other files. They lie one folder above the editor, or inside it when it is one HTML file.

import { Refusal } from "../../lists/refusal.ts";
import { PIECES_FILE, type Script, withPieces } from "../../markup/fit.ts";
import { NOTICES_FILE, SCRIPT_FILE } from "../../markup/snippet.ts";

const PATIENCE_MS = 30_000;

export function builtUrl(name: string): string {
  return new URL(`../${name}`, location.href).href;
}

/** It throws a Refusal that names `what`. */
export async function fetchBuilt(name: string, what: string): Promise<Blob> {
  const inside = document.querySelector(`script[data-built-file="${name}"]`)?.textContent;
  if (inside) return new Blob([Uint8Array.from(atob(inside), (byte) => byte.charCodeAt(0))]);
  const response = await fetch(builtUrl(name), { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);
  const file = response?.ok ? await response.blob().catch(() => null) : null;
  // Some hosts answer any address with their home page.
  if (file?.size && !(await file.slice(0, 100).text()).trimStart().startsWith("<")) return file;
  throw new Refusal(`${what} could not be loaded from ${builtUrl(name)}. Check your connection and try again.`);
}

export async function fetchScript(): Promise<Script> {
  const read = async (name: string): Promise<string> => (await fetchBuilt(name, "The picker's script")).text();
  const code = await read(SCRIPT_FILE);
  return withPieces(code, JSON.parse(await read(PIECES_FILE)));
}

export async function fetchIntegrity(): Promise<string> {
  return (await (await fetchBuilt(`${SCRIPT_FILE}.integrity`, "The script's hash")).text()).trim();
}

/** The licences of the script's libraries. The script's banner names them too, so an export can do without. */
export function fetchNotices(): Promise<string> {
  return fetchBuilt(NOTICES_FILE, "The licences").then(
    (file) => file.text(),
    () => "",
  );
}
