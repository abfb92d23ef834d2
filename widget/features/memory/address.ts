import { lovedName } from "../../core/form/loved-name.ts";
import type { ChoicesView } from "../../core/model/choices.ts";
import { named } from "../../core/model/named.ts";

/** What the page's address says of one picker, to tell when that has changed. */
export const addressState = (param: string): string =>
  JSON.stringify([param, lovedName(param)].map((name) => new URLSearchParams(location.search).getAll(name)));

/** The ids under one name in the address. People write labels there too, and lists between commas. */
export function readAddress(choices: ChoicesView, name: string): string[] {
  const idOf = (text: string): string | undefined => (choices.get(text) ?? named(choices, text)[0])?.id;
  return new URLSearchParams(location.search).getAll(name).flatMap((text) => {
    const parts = text.split(",").map((part) => part.trim());
    // Own words may hold commas, which the picker writes escaped.
    const isOwn =
      choices.settings.interaction.add && location.search.includes(`${new URLSearchParams({ [name]: text })}`);
    const isWhole = choices.get(text) || (!parts.every(idOf) && (isOwn || idOf(text)));
    return (isWhole ? [text] : parts).map((part) => idOf(part) ?? part);
  });
}

export function writeAddress(param: string, value: string[], loved: string[]): void {
  const url = new URL(location.href);
  const { searchParams } = url;
  for (const [name, ids] of [[param, value] as const, [lovedName(param), loved] as const]) {
    searchParams.delete(name);
    for (const id of ids) searchParams.append(name, id);
  }
  // A router may keep the address in the entry's state, without its own base, and write it back as the visitor leaves.
  const [before, after] = [location, url].map(({ search, hash }) => search + hash) as [string, string];
  const { state } = history;
  for (const [key, text] of Object.entries(state ?? {}))
    if (typeof text === "string" && text[0] === "/" && (location.pathname + before).endsWith(text))
      state[key] = text.replace(/[?#].*|$/, () => after);
  try {
    history.replaceState(state, "", url);
  } catch {
    // A sandboxed frame has no address of its own, and Safari limits how often it may change.
  }
}
