import type { Problem } from "../../schema/types.ts";
import { seeking } from "./earlier-release.ts";
import { JOINED, scriptFor } from "./scripts.ts";

export interface Seeker {
  /** The names of all that the picker needs, as far as that is known. */
  needed(): string[];
  onFound(Class: NonNullable<ReturnType<typeof scriptFor>>): void;
  onNone(problem: Problem): void;
}

/** Gives the way to say that a picker lacks features. It looks for another script, and else tells the owner. */
export function seekFeatures(host: HTMLElement, seeker: Seeker): (names: string[]) => void {
  const missing = new Set<string>();
  let told = 0;
  const look = (): void => {
    const Class = seeking.has(host) && scriptFor(host, [...missing, ...seeker.needed()]);
    if (!Class) return;
    seeking.delete(host);
    removeEventListener(JOINED, look);
    seeker.onFound(Class);
  };
  const complain = (): void => {
    if (told === missing.size) return;
    told = missing.size;
    const names = [...missing].join(", ");
    const message = `This script lacks what the picker needs: ${names}; export it again, or use the whole bubble-picker.js`;
    seeker.onNone({ code: "missing-feature", message, path: "", fatal: false });
  };
  return (names) => {
    for (const name of names) missing.add(name);
    seeking.add(host);
    addEventListener(JOINED, look);
    // Not at once: the browser may be in the middle of telling the element its attributes.
    queueMicrotask(look);
    // Any other script of the page has had its turn by then.
    if (document.readyState === "complete") setTimeout(complain);
    else addEventListener("load", complain);
  };
}
