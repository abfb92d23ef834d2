import { MAX_FILE_BYTES } from "../../../schema/limits.ts";
import { download } from "../../core/load/download.ts";
import { csvAddress } from "./address.ts";

/** The bytes of a source. It throws the reason why there are none. */
export async function fetchList(url: string, base?: string): Promise<Uint8Array> {
  const reply = await download(csvAddress(new URL(url, base).href), new AbortController(), MAX_FILE_BYTES, "no-cache");
  if ("failure" in reply) throw reply.failure;
  return reply.bytes;
}
