// A page from a cache, or one that has been open for long, may show a poll as it no longer is. When the site refuses a
// vote, the visitor gets the current choices if those have changed, and otherwise the site's reason.

interface Current {
  config?: string;
  message?: string;
}

const statusOf = (picker: Element): Element | null | undefined => picker.shadowRoot?.querySelector("[part~=status]");

async function explain(picker: Element, currentUrl: string, reason: string): Promise<void> {
  const { config, message = reason }: Current = await fetch(currentUrl, { headers: { Accept: "application/json" } })
    .then((reply) => reply.json())
    .catch(() => ({}));
  const hasChanged = config !== undefined && config !== picker.getAttribute("config");
  if (hasChanged) {
    picker.setAttribute("config", config);
    // Showing the new choices clears the line.
    await new Promise(requestAnimationFrame);
  }
  statusOf(picker)?.replaceChildren(hasChanged ? message : reason);
}

document.addEventListener(
  "bubble-sent",
  (event) => {
    const picker = event.target as Element;
    const { outcome, body } = (event as CustomEvent<{ outcome: string; body?: { message?: string } }>).detail;
    const currentUrl = picker.getAttribute("data-current");
    // A closed poll has words of its own, in the page's language.
    if (outcome !== "refused" || !currentUrl || !body?.message || statusOf(picker)?.part.contains("ended")) return;
    void explain(picker, currentUrl, body.message);
  },
  true,
);

export {};
