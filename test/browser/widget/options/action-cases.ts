import { endpoint } from "../../answers/services.ts";
import { expect } from "../../support/picker-page.ts";

/** Chooses A and B and presses the button of a background post, to a server that answers with `answer`. */
const sent =
  (action, check, { messages, answer } = {}) =>
  async (picker) => {
    const { url, received } = endpoint(picker.site, "answers", answer);
    await picker.set({ items: ["A", "B"], messages, action: { url, method: "post", ...action } });
    await picker.assign({ value: [] });
    await picker.assign({ value: ["A", "B"] });
    await picker.element.getByRole("button", { name: action.label ?? "Send" }).click();
    await expect.poll(() => received.length, { intervals: [20] }).toBe(1);
    await check(received[0], picker.element.locator("[part~=status]"));
    await expect(picker.element.locator("[part~=sending]")).toHaveCount(0);
  };
const body = (text) => (got) => expect(got.body).toBe(text);
const says = (text) => (_, status) => expect(status).toHaveText(text);
let reply = null;

/** These cases take turns on one open picker, whose name is "pick". */
export const ACTION_CASES = {
  "action.label": sent({ label: "Abstimmen" }, body("pick=A&pick=B")),
  "action.url": sent({ url: "answers?poll=7" }, (got) => expect(got.query).toBe("poll=7")),
  "action.name": sent({ name: "votes" }, body("votes=A&votes=B")),
  "action.fields": sent({ fields: { key: "k", n: 1 } }, body("key=k&n=1&pick=A&pick=B")),
  "action.join": sent({ join: ";" }, body("pick=A%3BB")),
  "action.done": sent({ done: "Danke" }, says("Danke")),
  "action.once": async (picker) => {
    await sent({ url: "answers?once", once: true }, says("Thank you. Your choice was sent."))(picker);
    await picker.assign({ value: ["A"] });
    await expect(picker.element.getByRole("button", { name: "Send" })).toHaveAttribute("aria-disabled", "true");
  },
  "action.method": sent({ method: "get" }, (got) => expect([got.method, got.query]).toEqual(["GET", "pick=A&pick=B"]), {
    // With no content, the page stays.
    answer: (send) => send(204),
  }),
  "messages.sending": sent(
    {},
    async (_, status) => {
      await expect(status).toHaveText("Unterwegs");
      reply(200);
    },
    { messages: { sending: "Unterwegs" }, answer: (send) => (reply = send) },
  ),
  "messages.refused": sent({}, says("Nein"), { messages: { refused: "Nein" }, answer: (send) => send(400) }),
  "messages.ended": sent({}, says("Vorbei"), { messages: { ended: "Vorbei" }, answer: (send) => send(410) }),
  "messages.unconfirmed": sent({}, says("Unklar"), {
    messages: { unconfirmed: "Unklar" },
    answer: (send) => send(504),
  }),
};
