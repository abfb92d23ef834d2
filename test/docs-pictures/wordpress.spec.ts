import { expect, labelsIn, test } from "../wordpress/admin.ts";
import { answersUrl, keepPoll, pollUrl, vote } from "../wordpress/polls.ts";
import { save } from "./save.ts";

const VOTES = { Calendar: 14, "Dark mode": 9, "Phone app": 7, "Offline use": 5, Reminders: 3, Reports: 2 };

test("a poll's answers", async ({ admin, visitor }) => {
  const label = "What should we build next?";
  const id = await keepPoll(admin, { label, items: Object.keys(VOTES), results: {} }, { title: label });
  for (const [choice, count] of Object.entries(VOTES))
    for (let done = 0; done < count; done++) await vote(visitor, pollUrl(id), [choice]);
  await admin.page.setViewportSize({ width: 1280, height: 880 });
  await admin.page.goto(answersUrl(id), { waitUntil: "networkidle" });
  await expect.poll(() => labelsIn(admin.page.locator("bubble-picker"))).toHaveLength(6);
  await save("wordpress-answers.png", admin.page);
});
