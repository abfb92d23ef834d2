import { problem, show } from "../../../schema/problem.ts";
import { keepIn, statusLine, write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { fillIn } from "../../core/model/messages.ts";
import { hideCards } from "./hidden-cards.ts";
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

  const apply = (): void => {
    if (!running) return;
    const { filter, messages } = choices.settings;
    const wanted = choices.chosen.map((choice) => new Set(keysOf(choice)));
    const all = (host.getRootNode() as Document).querySelectorAll(selector as string);
    const cards = [...all].filter((card) => !card.contains(host));
    const matches = (card: Element): boolean => {
      const own = tags.get(card) ?? tagsOf(card);
      tags.set(card, own);
      return wanted[filter.match === "all" ? "every" : "some"]((keys) => own.some((tag) => keys.has(tag)));
    };
    const count = hideCards(host, cards, wanted[0] ? cards.filter((card) => !matches(card)) : [], running.signal);
    write(line, cards[0] ? fillIn(messages.filtered, { count, total: cards.length }) : "");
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
