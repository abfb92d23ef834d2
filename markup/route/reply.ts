// The reply to a test send, in plain words. The verdict is the widget's own.

import { quoted } from "../../lists/wording.ts";
import type { Config } from "../../schema/types.ts";
import { bodyOf, outcomeOf, saysNo } from "../../widget/for-markup.ts";
import { serviceOf } from "../services.ts";

export interface Reply {
  ok: boolean;
  status: number;
  redirected: boolean;
  /** Where the request ended. */
  url: string;
  text: string;
}

export interface Explained {
  tone: "success" | "warning" | "error";
  message: string;
}

const STATUSES: [codes: number[], reason: string][] = [
  [
    [400, 422],
    "The address did not like what was sent. It may need another name for the answers, or a fixed field such as a key.",
  ],
  [
    [401, 403],
    "The address does not let this page post. Check that the form is active, open to anyone, and has no CAPTCHA. A service that allows only your own site will still accept the published picker.",
  ],
  [[404], "There is nothing at this address. Copy it again."],
  [[405, 501], "This address shows a page, and takes no posts."],
  [[410], "The poll or form has been closed."],
  [[413], "The answer is too long for this address."],
  [[415], "The address wants JSON, and the button sends as a form does."],
  [[429], "The address has had too many posts. Wait a minute, or check your plan’s limit."],
];

/** The reason that a JSON reply gives, under any of the names that services use. */
function wordsOf(body: unknown): string {
  const { error, errors, message } = Object(body);
  const first = [error, Object(error).message, Object(errors?.[0]).message, message].find(
    (text) => typeof text === "string",
  );
  return first ? ` It says: ${quoted(first, 200)}` : "";
}

function explainSent(config: Config, { text, redirected }: Reply, body: unknown): Explained {
  const isSheet = serviceOf(config.action)?.companion?.asks !== undefined;
  if (typeof body === "string" && /^\s*<(!doctype|html)/i.test(text) && (!redirected || isSheet)) {
    const help = isSheet
      ? "The script did not run to its end. Check the sheet’s link in it, and deploy it again."
      : "Many pages answer like that and keep nothing, so check that the test really arrived.";
    return {
      tone: "warning",
      message: `The address answered with a whole web page, and a visitor would be thanked. ${help}`,
    };
  }
  if (config.results && !config.results.url && typeof Object(body).counts !== "object") {
    const help = isSheet ? " Paste the script again, and deploy a new version." : "";
    return {
      tone: "warning",
      message: `The test was accepted, but the reply holds no counts, so voters would see no results.${help}`,
    };
  }
  return {
    tone: "success",
    message: "The test was accepted, and a visitor would be thanked. Look for it where your answers go.",
  };
}

/** `posted` is the absolute address. A reply is `late` if none came in time, and `unread` if the browser gave none. */
export function explainReply(config: Config, posted: string, reply: Reply | "late" | "unread"): Explained {
  const unsure = "A visitor would be told that the choice may not have arrived.";
  if (reply === "late") return { tone: "error", message: `There was no answer in 15 seconds. ${unsure}` };
  if (reply === "unread") {
    const message = `No reply could be read. Either the address is wrong or offline, or it does not let other sites read its reply (CORS). In the second case the test may have arrived, and the button will work on that address’s own site. Anywhere else, a visitor would be told that the choice may not have arrived.`;
    return { tone: "error", message };
  }
  const body = bodyOf(reply.text);
  const outcome = outcomeOf(reply, body, posted);
  if (outcome === "sent") return explainSent(config, reply, body);
  if (outcome === "unconfirmed") {
    const message = reply.ok
      ? `The address sent the post on to ${quoted(reply.url, 120)}, and the answer was lost on the way. Enter that address instead, unless it asks for a login.`
      : `The server gave up waiting (status 504). ${unsure}`;
    return { tone: "error", message };
  }
  const reason =
    reply.ok && saysNo(body)
      ? "The service turned the test down."
      : `${STATUSES.find(([codes]) => codes.includes(reply.status))?.[1] ?? "The server could not take the answer."} (Status ${reply.status}.)`;
  return { tone: "error", message: `Not accepted. ${reason}${wordsOf(body)}` };
}
