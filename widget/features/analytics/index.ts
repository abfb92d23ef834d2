import type { Feature, Picker } from "../../core/feature.ts";

interface Trackers {
  gtag?(...command: unknown[]): void;
  dataLayer?: unknown[];
}

/** Tells the page's own Google Analytics or Tag Manager what visitors choose, follow and send. */
export function analytics({ host, choices }: Picker): Feature {
  const tell = (what: string, ids: string[]): void => {
    const { gtag, dataLayer } = window as Trackers;
    const event = `bubble_${what}`;
    // Own words that were taken back are no choice any longer.
    const known = ids.filter((id) => choices.get(id) && !choices.get(id)?.own);
    const facts = { picker_name: host.name || host.for || choices.settings.label, item_id: `${known}` };
    if (!choices.settings.analytics || !(known[0] || what === "send")) return;
    if (gtag) gtag("event", event, facts);
    else dataLayer?.push({ event, ...facts });
  };
  const sent = (): void => tell("send", host.value);

  for (const what of ["select", "deselect", "link"] as const) {
    host.addEventListener(`bubble-${what}`, ({ detail }) => tell(what, [detail.id]));
  }
  // The other methods leave the page, and have no outcome.
  host.addEventListener("bubble-send", ({ detail }) => detail.method === "post" || sent());
  host.addEventListener("bubble-sent", ({ detail }) => detail.outcome === "sent" && sent());

  return {
    connect: (signal) =>
      host.getRootNode().addEventListener("submit", ({ target }) => target === host.form && sent(), { signal }),
  };
}
