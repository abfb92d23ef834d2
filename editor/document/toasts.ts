import { effect, type ReadonlySignal, signal } from "@preact/signals";

export interface ToastOptions {
  /** An error stays until it is dismissed, or other work is opened. */
  tone?: "info" | "error";
  /** What it is about. Once that changes, the toast no longer holds, and goes. */
  until?: ReadonlySignal<unknown>;
  action?: { label: string; run(): void };
}

export interface Toast extends ToastOptions {
  id: number;
  text: string;
  /** The value of `until` when it was shown. */
  about: unknown;
}

const MAX_SHOWN = 3;
const shown = signal<Toast[]>([]);
let lastId = 0;

export const toasts: ReadonlySignal<Toast[]> = shown;

export function showToast(text: string, options: ToastOptions = {}): number {
  // News replaces older news, which would pile up over the preview. Errors stay.
  const others = shown.peek().filter((toast) => toast.tone === "error" && toast.text !== text);
  shown.value = [...others, { ...options, id: ++lastId, text, about: options.until?.peek() }].slice(-MAX_SHOWN);
  return lastId;
}

export function dismissToast(id: number | undefined): void {
  if (shown.peek().some((toast) => toast.id === id)) shown.value = shown.peek().filter((toast) => toast.id !== id);
}

export function dismissErrors(): void {
  shown.value = shown.peek().filter(({ tone }) => tone !== "error");
}

effect(() => {
  for (const { id, until, about } of shown.value) if (until?.value !== about) dismissToast(id);
});
