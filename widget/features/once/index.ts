import type { Feature, Picker } from "../../core/feature.ts";
import { toIds } from "../../core/form/ids.ts";

/** As it is kept in `localStorage`. `body` is the reply, which may hold counts. */
interface Kept {
  value: string[];
  loved: string[];
  body?: unknown;
}

/** With `action.once`, the browser remembers that its vote was accepted. */
export function once(picker: Picker): Feature {
  const { host, choices } = picker;
  /** The key of the vote that shows. */
  let shown = "";

  /** A poll is known by where its votes go, so a change of its items or words does not open it again. */
  const keyOf = (): string => {
    const { once, url, method, fields } = choices.settings.action;
    if (!once || !url || method !== "post") return "";
    return `bubble-picker-voted ${Object.assign(document.createElement("a"), { href: url }).href} ${JSON.stringify(fields)}`;
  };

  const show = (kept: Kept | undefined): void => {
    shown = kept ? keyOf() : "";
    picker.vote = kept;
    if (kept) Object.assign(host, { value: toIds(kept.value), loved: toIds(kept.loved) });
    else picker.commit();
  };

  const recall = (): void => {
    const key = keyOf();
    if (key === shown) return;
    let kept: Kept | undefined;
    try {
      kept = (key && JSON.parse(localStorage.getItem(key) as string)) || undefined;
    } catch {
      // Storage is blocked, or holds something else.
    }
    if (kept || shown) show(kept);
  };

  host.addEventListener("bubble-sent", ({ detail: { outcome, body } }) => {
    if (outcome !== "sent" || !keyOf()) return;
    const kept = { value: host.value, loved: host.loved, body: (body as { counts?: unknown })?.counts && body };
    try {
      localStorage.setItem(keyOf(), JSON.stringify(kept));
    } catch {
      // Storage is blocked or full, and the vote stands for this visit.
    }
    show(kept);
  });

  return {
    // Another tab may vote first.
    connect: (signal) => addEventListener("storage", recall, { signal }),
    loaded: () => queueMicrotask(recall),
    locks: () => picker.vote,
  };
}
