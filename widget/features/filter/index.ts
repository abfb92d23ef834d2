import { problem, show } from "../../../schema/problem.ts";
import { keepIn, statusLine, write } from "../../core/dom/parts.ts";
import { whenParsed } from "../../core/dom/when-parsed.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { fillIn } from "../../core/model/messages.ts";
import { hideCards, isFiltered, offered } from "./hidden-cards.ts";
import { keysOf, tagsOf } from "./tags.ts";

/** Each filter counts again when another has run, since they may share cards. */
const recounts = new Set<() => void>();

/** Hides the page's cards that do not match the choice. */
export function filter(picker: Picker): Feature {
  const { host, choices } = picker;
  const line = statusLine("filtered");
  let tags = new WeakMap<Node, string[]>();
  let selector: string | null = null;
  let running: AbortController | undefined;
  let watched = new WeakSet<Element>();
  let told: Element[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A card that the page shows or hides changes its size. A change of height during that report would be an error.
  const sizes = new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(apply, 50);
  });

  const apply = (): void => {
    if (!running) return;
    const { filter, messages } = choices.settings;
    const wanted = choices.chosen.map((choice) => new Set(keysOf(choice)));
    const all = (host.getRootNode() as Document).querySelectorAll(selector as string);
    const cards = [...all].filter((card) => !card.contains(host));
    for (const card of cards) if (!watched.has(card) && watched.add(card)) sizes.observe(card);
    const matches = (card: Element): boolean => {
      const own = tags.get(card) ?? tagsOf(card);
      tags.set(card, own);
      return wanted[filter.match === "all" ? "every" : "some"]((keys) => own.some((tag) => keys.has(tag)));
    };
    hideCards(host, cards, wanted[0] ? cards.filter((card) => !matches(card)) : [], running.signal);
    const candidates = offered(cards);
    const shown = candidates.filter((card) => !isFiltered(card));
    const hidden = cards.filter(isFiltered);
    write(line, candidates[0] ? fillIn(messages.filtered, { count: shown.length, total: candidates.length }) : "");
    if (hidden.length === told.length && hidden.every((card, index) => card === told[index])) return;
    told = hidden;
    whenParsed(() => {
      picker.emit("bubble-filter", { shown, hidden });
      // Scripts that place or reveal cards have measured the page, and measure again on these.
      for (const type of ["resize", "scroll"]) dispatchEvent(new Event(type));
    });
  };
  const applyAll = (): void => {
    for (const recount of recounts) if (recount !== apply) recount();
  };

  const follow = (): void => {
    const wanted = host.isConnected ? choices.settings.filter.items : null;
    if (wanted === selector) return;
    selector = wanted;
    running?.abort();
    running = undefined;
    if (!wanted) return;
    try {
      host.matches(wanted);
    } catch {
      picker.report([
        problem("invalid-value", "filter.items", `is ${show(wanted)}; use a CSS selector, such as ".post"`, false),
      ]);
      return;
    }
    running = new AbortController();
    tags = new WeakMap();
    watched = new WeakSet();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        for (let node: Node | null = target; node; node = node.parentNode) tags.delete(node);
      apply();
    });
    const attributeFilter = ["class", "data-tags"];
    observer.observe(host.getRootNode(), { subtree: true, childList: true, characterData: true, attributeFilter });
    recounts.add(apply);
    running.signal.addEventListener("abort", () => {
      observer.disconnect();
      sizes.disconnect();
      recounts.delete(apply);
      queueMicrotask(applyAll);
    });
  };

  return {
    connect(signal) {
      signal.addEventListener("abort", () => {
        running?.abort();
        running = undefined;
        selector = null;
      });
    },
    show() {
      follow();
      keepIn(running && picker.places?.footer, line, "prepend");
      apply();
      if (running) applyAll();
    },
  };
}
