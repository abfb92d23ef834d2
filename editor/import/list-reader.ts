import { signal } from "@preact/signals";
import type { Answers } from "../../lists/answers.ts";
import type { Target } from "../../lists/importer.ts";
import type { Preview } from "../../lists/preview.ts";
import type { Input } from "../../lists/read/open-input.ts";
import { Refusal } from "../../lists/refusal.ts";
import type { Reply, Request, Result } from "./list-service.ts";
import { createWorker, loadService } from "./list-thread.ts";

interface Channel {
  send(request: Request): void;
  close(): void;
}

const CRASHED = "The list could not be read, most likely for lack of memory. Keep only the rows that you need.";

/** Null where the page's policy allows no worker, which a browser says by throwing or by an error event. */
async function startWorker(onReply: (reply: Reply) => void): Promise<Channel | null> {
  if (typeof Worker === "undefined") return null;
  try {
    const worker = await createWorker();
    await new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
    worker.onmessage = ({ data }) => onReply(data);
    worker.onerror = () => onReply({ refusal: CRASHED, details: [] });
    return { send: (request) => worker.postMessage(request), close: () => worker.terminate() };
  } catch {
    return null;
  }
}

async function startOnPage(onReply: (reply: Reply) => void): Promise<Channel> {
  const serve = (await loadService()).createService(onReply);
  // A moment later, so that the dialog can first say that it is reading.
  return { send: (request) => setTimeout(() => serve(request), 20), close: () => {} };
}

/** Reads one file or paste away from the page, so that the editor stays responsive and a long read can be stopped. */
export class ListReader {
  /** The share that is done of the request at work. */
  readonly progress = signal(0);
  readonly #waiting: { resolve(result: Result): void; reject(refusal: Refusal): void }[] = [];
  #channel: Promise<Channel> | undefined;
  #isClosed = false;

  open(input: Input): Promise<Result> {
    return this.#ask({ open: input });
  }

  async preview(answers: Answers, target: Target): Promise<Preview> {
    const result = await this.#ask({ answers, target });
    if (result.kind !== "preview") throw new Error("no preview came");
    return result.preview;
  }

  /** Stops the work and frees its memory. What was asked is never answered. */
  close(): void {
    this.#isClosed = true;
    this.#waiting.length = 0;
    this.#channel?.then((channel) => channel.close()).catch(() => {});
  }

  async #ask(request: Request): Promise<Result> {
    const onReply = (reply: Reply): void => this.#onReply(reply);
    this.#channel ??= startWorker(onReply).then((channel) => channel ?? startOnPage(onReply));
    const channel = await this.#channel;
    return new Promise((resolve, reject) => {
      if (this.#isClosed) return channel.close();
      this.#waiting.push({ resolve, reject });
      channel.send(request);
    });
  }

  #onReply(reply: Reply): void {
    // A workbook is read when it is opened and a text afterwards, so the two steps share one bar that never falls.
    if ("progress" in reply) this.progress.value = Math.max(this.progress.peek(), reply.progress);
    else if ("result" in reply) this.#waiting.shift()?.resolve(reply.result);
    else if ("refusal" in reply) this.#waiting.shift()?.reject(new Refusal(reply.refusal, reply.details));
  }
}
