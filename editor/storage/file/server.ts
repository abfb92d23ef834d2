import { Refusal } from "../../../lists/refusal.ts";
import type { Config } from "../../../schema/types.ts";
import { type OpenFile, token } from "../../document/file-session.ts";

/** The file on disk is no longer the one that was read. */
export class Conflict extends Refusal {}

const GONE = "The bubble-picker edit command does not answer. Run it again, and open the address that it prints.";
const STALE = "This page belongs to an earlier run of bubble-picker edit. Open the address that the command prints.";

async function request(init: RequestInit): Promise<OpenFile> {
  const headers = { "x-bubble-token": token ?? "", "content-type": "application/json" };
  const response = await fetch("/file", { ...init, headers, cache: "no-store" }).catch(() => null);
  if (!response) throw new Refusal(GONE);
  const reply = await response.json().catch(() => null);
  if (response.ok && reply?.revision !== undefined) return reply;
  if (response.status === 401 || response.status === 403) throw new Refusal(STALE);
  const message = typeof reply?.message === "string" ? reply.message : GONE;
  throw response.status === 409 ? new Conflict(message) : new Refusal(message);
}

export function getFile(): Promise<OpenFile> {
  return request({});
}

/** The config that comes back is merged with its bases, and has its uploads as files beside it. */
export function putFile(config: Partial<Config>, revision: string): Promise<OpenFile> {
  return request({ method: "PUT", body: JSON.stringify({ config, revision }) });
}
