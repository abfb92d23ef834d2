import { Refusal } from "../../lists/refusal.ts";
import { quoted } from "../../lists/wording.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import { parseJson } from "../../schema/parse.ts";
import { readBounded } from "../document/bounded-read.ts";
import { type ReadConfig, readOrRefuse } from "../document/config-reading.ts";
import { readAnySize } from "./large-config.ts";
import { withMovedFiles } from "./relative-files.ts";

const PATIENCE_MS = 15_000;
const CUT_SHORT = "is cut short or has an empty config. Copy the whole snippet again.";

const BLOCK = /<!--\s*wp:bubble-picker\/picker\s+(\{.*?\})\s*\/?-->/gs;

/** The config in a WordPress block's comment, whose attribute is JSON text inside JSON. */
function readBlock(html: string, subject: string): ReadConfig {
  const blocks = [...html.matchAll(BLOCK)];
  const { config } = Object(parseJson(blocks[0]?.[1] ?? "").value);
  if (typeof config !== "string") throw new Refusal(`${subject} ${CUT_SHORT}`);
  return withCount(readAnySize(config, subject), blocks.length);
}

function withCount(read: ReadConfig, pickers: number): ReadConfig {
  if (pickers > 1) read.warnings.push(`It holds ${pickers} pickers. This is the first.`);
  return read;
}

async function fetchConfig(address: string): Promise<ReadConfig> {
  const linked = `The snippet does not hold the picker, but links to ${quoted(address, 80)}`;
  if (!/^https?:\/\//i.test(address)) throw new Refusal(`${linked}. Import that file instead.`);
  const mend = "Download that file and import it instead.";
  let bytes: Uint8Array | null;
  let base: string;
  try {
    const response = await fetch(address, { credentials: "omit", signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok || !response.body) throw new Refusal(`${linked}, which answers ${response.status}. ${mend}`);
    bytes = await readBounded(response.body, MAX_FILE_BYTES);
    base = response.url;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`${linked}, which does not answer or does not let other sites read it. ${mend}`);
  }
  if (!bytes) throw new Refusal(`${linked}, which is over the limit of 20 MB.`);
  const { config, warnings } = readOrRefuse(bytes, quoted(address, 80));
  return { config: withMovedFiles(config, (path) => new URL(path, base).href), warnings };
}

/** An element with no config takes its items from the checkboxes or radio buttons inside it. */
function configOfInputs(element: Element): string | undefined {
  const inputs = [...element.querySelectorAll<HTMLInputElement>('input[type="checkbox"], input[type="radio"]')];
  const items = inputs.map((input) => {
    const id = input.getAttribute("value") ?? undefined;
    const label = input.labels?.[0]?.textContent.replace(/\s+/g, " ").trim() || id;
    return {
      id: id === label ? undefined : id,
      label,
      selected: input.checked || undefined,
      disabled: input.disabled || undefined,
    };
  });
  const selection = inputs[0]?.type === "radio" ? { max: 1, onLimit: "replace" } : undefined;
  return items.length > 0 ? JSON.stringify({ items, selection }) : undefined;
}

function sourceOf(embed: Element): string | undefined {
  const given = ["data-config", "config", "src"].map((name) => embed.getAttribute(name)).find(Boolean);
  return (
    given ??
    embed.querySelector('script[type="application/json"]')?.textContent ??
    configOfInputs(embed)
  )?.trim();
}

/** The config of an embed snippet or an exported page. Parsing runs no script and loads nothing. */
export async function readEmbed(html: string, subject: string): Promise<ReadConfig> {
  const page = new DOMParser().parseFromString(html, "text/html");
  const embeds = page.querySelectorAll("script[data-config], bubble-picker");
  if (embeds.length === 0 && /<!--\s*wp:bubble-picker/.test(html)) return readBlock(html, subject);
  if (embeds.length === 0 && page.querySelector("[data-bubble-picker-part]")) {
    const packed = (await import("../../markup/packed-snippet.ts")).configOfParts(html);
    if (packed) return readAnySize(packed, subject);
  }
  const value = embeds[0] && sourceOf(embeds[0]);
  if (!value) throw new Refusal(`${subject} ${CUT_SHORT}`);
  if (/^[“”‘’]/.test(value)) {
    throw new Refusal(`${subject} has curly quotes, as a word processor leaves them. Copy it from the page's source.`);
  }
  const json = value.startsWith("#") ? page.getElementById(value.slice(1))?.textContent : value;
  if (json === undefined) {
    throw new Refusal(`${subject} points at ${quoted(value)}, which is not in it. Paste that script element too.`);
  }
  const read = /^[#{]/.test(value) ? readAnySize(json, subject) : await fetchConfig(value);
  return withCount(read, embeds.length);
}
