import { Refusal } from "../../lists/refusal.ts";
import { isFull } from "./database.ts";

/** Why the store did not do as asked, and what helps. */
export function failureText(error: unknown): string {
  if (error instanceof Refusal) return [error.message, ...error.details].join(" ");
  return isFull(error)
    ? "The browser’s storage is full. Delete old pickers or versions for good, then try again."
    : "This browser did not let the editor use its storage. Allow site data for this page, then try again.";
}
