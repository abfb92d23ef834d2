import { idOf, walkItems } from "../../../schema/items.ts";
import { problem } from "../../../schema/problem.ts";
import type { Counts } from "../../api/types.ts";
import { keepIn, statusLine, write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { languageOf } from "../../core/labels/page-text.ts";
import { mapItems } from "../../core/model/map-items.ts";
import { fillIn } from "../../core/model/messages.ts";
import { type Tally, tallyOf } from "./counts.ts";
import { poll } from "./poll.ts";

/** The `size` of the item with the most votes, and of one with few or none: in a wide box, and on a phone. */
const LARGEST = 1.8;
const SMALLEST = 0.6;
const SMALLEST_ON_PHONE = 0.8;
const PHONE_WIDTH = 480;
/** The leaders are spoken once, this many milliseconds after the button has said its thanks. */
const LEADERS = 5;
const AFTER_THANKS = 1200;

/** Shows counts as the bubbles' areas, after a vote or as a board. */
export function results(picker: Picker): Feature {
  const { host, choices, source } = picker;
  const line = statusLine("votes");
  let tally: Tally | undefined;
  let hasVoted = false;
  let isLocked = false;
  let polled = "";
  let polling: AbortController | undefined;
  // A board would never stop talking.
  line.role = null;

  const format = (number: number, style?: "percent"): string => {
    try {
      return number.toLocaleString(languageOf(host) || undefined, { style });
    } catch {
      // The page's `lang` is no language tag.
      return number.toLocaleString(undefined, { style });
    }
  };

  /** Rounding never makes one vote look like none, nor nearly all like all. */
  const shareOf = (count: number, voters: number): string => {
    // One voter may have chosen several of a parent's children.
    const share = Math.min(count / (voters || 1), 1);
    if (share > 0 && share < 0.005) return `<${format(0.01, "percent")}`;
    return share >= 0.995 && share < 1 ? `>${format(0.99, "percent")}` : format(share, "percent");
  };

  const take = (reply: unknown): boolean => {
    const isGood = Boolean(tallyOf(reply));
    if (isGood && JSON.stringify(reply) !== JSON.stringify(picker.counts)) host.counts = reply as Counts;
    return isGood;
  };

  host.addEventListener("bubble-sent", ({ detail: { outcome, body } }) => {
    const wanted = source.config?.results;
    if (outcome !== "sent" || !wanted) return;
    hasVoted = true;
    if (!take(body) && !wanted.url) {
      picker.report([problem("no-counts", "results", 'has nothing to show; have the reply hold "counts"', false)]);
    }
    picker.commit();
    const leaders = choices
      .shown()
      .sort((a, b) => (b.item.size ?? 0) - (a.item.size ?? 0))
      .slice(0, LEADERS);
    const news = [line.textContent, ...leaders.map(({ item }) => `${item.label}: ${item.caption}`)];
    if (tally) picker.view?.notices.speak(news.join(". "), AFTER_THANKS);
  });

  const follow = (isConnected: boolean): void => {
    const { results, action } = choices.settings;
    const { url, refresh } = results;
    const wanted = isConnected && url && (hasVoted || !action.url) ? url + refresh : "";
    if (wanted === polled) return;
    polled = wanted;
    polling?.abort();
    polling = new AbortController();
    const isInView = (): boolean => picker.view?.onScreen !== false && !host.ownerDocument.hidden;
    if (wanted) void poll(url as string, refresh, polling.signal, { isInView, onReply: take });
  };

  return {
    connect: (signal) => signal.addEventListener("abort", () => follow(false)),
    locks: () => isLocked,
    transform(config) {
      tally = picker.counts ? (tallyOf(picker.counts) ?? tally) : undefined;
      isLocked = Boolean(tally || (config.results?.url && !config.action?.url));
      if (!tally) return config;
      const { byId, voters } = tally;
      const counts = new Map<string, number>();
      const parents: [id: string, parent: string][] = [];
      walkItems(config.items, (item, _path, parent) => {
        counts.set(idOf(item), byId.get(idOf(item)) ?? 0);
        if (parent && !byId.has(idOf(parent))) parents.unshift([idOf(item), idOf(parent)]);
      });
      // A parent with no count of its own has that of its children.
      for (const [id, parent] of parents)
        counts.set(parent, (counts.get(parent) as number) + (counts.get(id) as number));
      const isPhone = host.clientWidth < PHONE_WIDTH;
      const most = Math.max(...counts.values());
      const items = mapItems(config.items, (id) => {
        const count = counts.get(id) as number;
        const size = most ? LARGEST * Math.sqrt(count / most) : 1;
        return {
          size: Math.max(size, isPhone ? SMALLEST_ON_PHONE : SMALLEST),
          // All keep their ratios, so what a small bubble must hold makes every bubble larger.
          ...(size < 1 && { icon: undefined }),
          caption: config.results?.show === "count" ? format(count) : shareOf(count, voters),
          selectedScale: 1,
        };
      });
      // Figures take room, and results that have to be panned cannot be compared.
      return { ...config, items, layout: { grow: isPhone, ...config.layout } };
    },
    show() {
      const { results, messages } = choices.settings;
      const { vote } = picker;
      if (vote && !hasVoted && source.config?.results) {
        hasVoted = true;
        queueMicrotask(() => take(vote.body));
      }
      follow(host.isConnected);
      write(line, tally ? fillIn(messages.votes, { count: format(tally.voters) }) : "");
      keepIn((tally || (results.url && isLocked)) && picker.places?.footer, line, "prepend");
    },
  };
}
