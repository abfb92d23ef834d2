// Finds the lists inside whatever a program wrapped around them.
import { rowsOfTable } from "./json-shapes.ts";
import { type Container, holdsAnything, isObject, isScalar, type JsonObject, shareKeys } from "./json-values.ts";
import { limitSheets } from "./limits.ts";

export interface FoundList {
  /** The keys that lead to it. */
  path: string[];
  value: Container;
  /** The keys that stood beside it. */
  beside: string[];
}

const WRAPPER =
  /^_?(data|results?|items|records|rows|response|meta(data)?|info|links|pag(ing|ination)|errors?|features|nodes|edges|included|embedded)$/i;
const CREDITS = /^_?(sources?|comments?|notes?|description|licen[cs]es?|credits|references)$/;
const MOST_WRAPPERS = 8;

const recordsIn = (value: unknown): JsonObject[] => (Array.isArray(value) ? value.slice(0, 50).filter(isObject) : []);

/** Whether an object is itself the top of a tree: what it holds looks like itself. */
function isTreeTop(object: JsonObject): boolean {
  const names = Object.keys(object).filter((key) => typeof object[key] === "string");
  return Object.entries(object).some(([key, value]) =>
    recordsIn(value).some((child) => (key in child || key === "children") && names.some((name) => name in child)),
  );
}

/** Whether an object's members are groups or entries of one list, and not different things. */
function areAlike(members: [string, Container][]): boolean {
  if (members.length > 12) return true;
  if (members.length < 2 || members.some(([key]) => WRAPPER.test(key))) return false;
  const firsts = members.flatMap(([, value]) => recordsIn(value).slice(0, 1));
  if (firsts.length === 0) return members.every(([, value]) => !Array.isArray(value) || !Array.isArray(value[0]));
  return firsts.length === members.length && shareKeys(firsts);
}

/** Short lists that say where the others come from. */
function findCredits(object: JsonObject): string[] {
  const keys = Object.keys(object);
  const credits = keys.filter((key) => CREDITS.test(key) && Object.keys(Object(object[key])).length <= 5);
  const hasOthers = keys.length <= 12 && keys.some((key) => !credits.includes(key) && holdsAnything(object[key]));
  return hasOthers ? credits.filter((key) => holdsAnything(object[key])) : [];
}

export function findLists(value: Container, path: string[] = [], beside: string[] = []): FoundList[] {
  const whole = [{ path, value, beside }];
  if (path.length >= MOST_WRAPPERS) return whole;
  if (Array.isArray(value)) {
    // Some services answer with a page's particulars, and then its records.
    const [first, second] = value;
    const isPaged = value.length === 2 && isObject(first) && recordsIn(second).length > 0;
    return isPaged ? [{ path, value: second as Container, beside: [...beside, ...Object.keys(first)] }] : whole;
  }
  const table = rowsOfTable(value);
  if (table) return [{ path, value: table, beside }];
  const credits = findCredits(value);
  if (credits.length > 0) {
    const rest = Object.entries(value).filter(([key]) => !credits.includes(key));
    return findLists(Object.fromEntries(rest), path, [...beside, ...credits]);
  }
  const entries = Object.entries(value);
  const members = entries.filter((entry): entry is [string, Container] => holdsAnything(entry[1]));
  const scalars = entries.filter(([, member]) => isScalar(member)).map(([key]) => key);
  if (members.length === 0 || scalars.length > 12) return whole;
  if (isTreeTop(value)) return [{ path, value: [value], beside }];

  const groups = entries.filter(([, member]) => !isScalar(member));
  const hasEmptyGroups = scalars.length === 0 && groups.length > 1 && !entries.some(([key]) => WRAPPER.test(key));
  if (areAlike(members) || (members.length === 1 && hasEmptyGroups)) {
    return [{ path, value: scalars.length > 0 ? Object.fromEntries(groups) : value, beside: [...beside, ...scalars] }];
  }
  // Beside a list, an object of a few plain values is its particulars.
  const isParticulars = (member: Container): boolean =>
    isObject(member) && Object.keys(member).length <= 12 && !Object.values(member).some(Array.isArray);
  const lists = members.filter(([, member]) => !isParticulars(member));
  const kept = lists.length > 0 ? lists : members;
  const passed = [...beside, ...scalars, ...members.filter((member) => !kept.includes(member)).map(([key]) => key)];
  const found = kept.flatMap(([key, member]) => findLists(member, [...path, key], passed));
  limitSheets(found.length);
  return found;
}
