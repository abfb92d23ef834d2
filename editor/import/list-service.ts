// What the dialog asks of the importer, as messages, so that it can run in a worker or on the page alike.

import type { Answers } from "../../lists/answers.ts";
import { Importer, type Target } from "../../lists/importer.ts";
import type { Preview } from "../../lists/preview.ts";
import { type Input, openInput, type PickerSource } from "../../lists/read/open-input.ts";
import { toRefusal } from "../../lists/refusal.ts";

export type Request = { open: Input } | { answers: Answers; target: Target };

export type Result = PickerSource | { kind: "list" } | { kind: "preview"; preview: Preview };

export type Reply =
  { progress: number } | { result: Result } | { refusal: string; details: string[] } | { isReady: true };

/** The share of the whole wait that a workbook takes to open. */
const UNPACKING = 0.8;

export function createService(send: (reply: Reply) => void): (request: Request) => void {
  let importer: Importer | undefined;
  let reported = 0;
  const onProgress = (progress: number): void => {
    if (Math.abs(progress - reported) < 0.01) return;
    reported = progress;
    send({ progress });
  };
  const serve = async (request: Request): Promise<Result> => {
    if ("open" in request) {
      const source = await openInput(request.open, (share) => onProgress(share * UNPACKING));
      if (source.kind !== "list") return source;
      importer = new Importer(request.open, source);
      return { kind: "list" };
    }
    if (!importer) throw new Error("no list is open");
    return { kind: "preview", preview: await importer.preview(request.answers, request.target, onProgress) };
  };
  const answer = async (request: Request): Promise<void> => {
    try {
      send({ result: await serve(request) });
    } catch (error) {
      const { message, details } = toRefusal(error);
      send({ refusal: message, details });
    }
  };
  // Replies must keep the order of the requests, even while a reader loads.
  let queue = Promise.resolve();
  return (request) => {
    queue = queue.then(() => answer(request));
  };
}
