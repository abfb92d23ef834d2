import type { Settings } from "../../../schema/types.ts";
import { lovedName } from "../../core/form/loved-name.ts";

export type Entries = [name: string, value: string][];
export type Outcome = "sent" | "refused" | "unconfirmed";

interface Chosen {
  name: string;
  value: string[];
  loved: string[];
}

/** What a button sends: the fixed fields, the choices, and with two levels those that are loved. */
export function entriesOf({ action, selection }: Settings, picker: Chosen): Entries {
  const name = action.name ?? (picker.name || "choices");
  const under = (key: string, ids: string[]): Entries =>
    (action.join ? [ids.join(action.join)] : ids).map((text) => [key, text]);
  return [
    ...Object.entries(action.fields).map(([key, value]): Entries[0] => [key, `${value}`]),
    ...(action.method === "get" && action.url?.includes("{choices}") ? [] : under(name, picker.value)),
    ...(selection.levels > 1 ? under(lovedName(name), picker.loved) : []),
  ];
}

/** The address with `{choices}` filled in. It may be relative, and `get` has yet to add the entries to its query. */
export function addressOf({ action }: Settings, ids: string[]): string {
  // Unlike encodeURIComponent, this takes half of a surrogate pair too.
  const encoded = ids.map((id) => `${new URLSearchParams({ "": id })}`.slice(1).replaceAll("+", "%20"));
  return `${action.url}`.split("{choices}").join(encoded.join(action.join ?? ","));
}

/** A reply's text as JSON, or else as it is. */
export function bodyOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Some services answer every post with status 200, and say in JSON that it failed. */
export function saysNo(body: unknown): boolean {
  const { ok, success, result, status } = Object(body);
  return [ok, success].some((flag) => flag === false || flag === "false") || [result, status].includes("error");
}

const placeOf = ({ pathname, hostname }: URL): string =>
  pathname.toLowerCase().replace(/\/(index\.\w+)?$/, "") || `/${hostname.replace(/^www\./, "")}`;

/**
 * Whether a redirect only sent the post on its way, which drops the body, and did not follow from it. A script cannot
 * see a redirect's status, so the addresses must tell: the new one is the old one spelled anew (a slash, https, www,
 * a language, no extension), a login, or a page that means to come back to it.
 */
export function wasDiverted(posted: string, reached: string): boolean {
  const [from, to] = [new URL(posted), new URL(reached)];
  const place = placeOf(from);
  if (from.origin + from.pathname === to.origin + to.pathname) return false;
  if (/(log|sign)[-_]?in(\.\w+)?$/.test(placeOf(to))) return true;
  return to.search && to.search !== from.search
    ? [...to.searchParams.values()].some((text) => text.toLowerCase().includes(place))
    : [place, place.replace(/\.\w+$/, "")].some((end) => placeOf(to).endsWith(end));
}

/** The verdict on a post to the absolute address `posted`. `body` is what `bodyOf` gives. */
export function outcomeOf(
  reply: { ok: boolean; status: number; redirected: boolean; url: string },
  body: unknown,
  posted: string,
): Outcome {
  // A gateway that gave up waiting does not know either.
  if (reply.status === 504) return "unconfirmed";
  if (!reply.ok || saysNo(body)) return "refused";
  return reply.redirected && wasDiverted(posted, reply.url) ? "unconfirmed" : "sent";
}
