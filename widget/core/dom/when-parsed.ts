/** Runs once the whole page is parsed, so that elements and listeners further down exist. Never at once. */
export function whenParsed(task: () => void): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", task, { once: true });
  else queueMicrotask(task);
}
