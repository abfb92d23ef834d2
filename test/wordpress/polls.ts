import { readFileSync } from "node:fs";
import { DomUtils, parseDocument } from "htmlparser2";
import { block } from "./admin.ts";

export const pollBlock = (config, attributes) => block({ config: configText(config), answers: "site", ...attributes });
export const shortcodeBlock = (code) => `<!-- wp:shortcode -->${code}<!-- /wp:shortcode -->`;

/** As the block stores a config. */
export const configText = (config) =>
  JSON.stringify(config).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);

export const pollUrl = (id, key) => `/?bubble-picker-answers=${id}${key ? `&poll=${key}` : ""}`;
export const answersUrl = (id, key) =>
  `/wp-admin/edit.php?post_type=bubble_picker&page=bubble-picker-answers${id ? `&picker=${id}` : ""}${key ? `&poll=${key}` : ""}`;

/** Publishes a kept picker whose answers stay on the site, and gives its id. */
export async function keepPoll(person, config, post) {
  return (
    await person.api("bubble_picker", { title: "A poll", status: "publish", content: pollBlock(config), ...post })
  ).id;
}

export const bodyOf = (choices, loved = []) =>
  `${new URLSearchParams([...choices.map((id) => ["choices[]", id]), ...loved.map((id) => ["choices-loved[]", id])])}`;

/** Posts as the button does. */
export async function vote({ page }, url, choices, loved) {
  const headers = { accept: "application/json", "content-type": "application/x-www-form-urlencoded" };
  const data = Array.isArray(choices) ? bodyOf(choices, loved) : choices;
  const response = await page.request.post(url, { headers, data });
  return { status: response.status(), ...(await response.json()) };
}

export const storedAnswers = async (site, id) =>
  (
    await site.php(
      'return $wpdb->get_col( "SELECT answer FROM wp_bubble_picker_answers WHERE post_id = $input ORDER BY id" );',
      id,
    )
  ).map((text) => JSON.parse(text));

/** The lines of the CSV that the open screen of answers gives, each without its time. */
export async function downloadCsv(person) {
  const downloading = person.page.waitForEvent("download");
  await person.button("Download CSV").click();
  const text = readFileSync(await (await downloading).path(), "utf8");
  return text
    .trimEnd()
    .replace(/^"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d",/gm, "")
    .split("\n");
}

/** The rows of the tables of totals on the open screen, as text. */
export const totalsOn = ({ page }) =>
  page
    .locator(".bubble-picker-totals tbody tr")
    .evaluateAll((rows) => rows.map(({ textContent }) => textContent.replace(/\s+/g, " ").trim()));

/** Where each poll on a page sends its votes, as the server wrote it. */
export async function pollUrlsOn({ page }, link) {
  const html = await (await page.request.get(link)).text();
  return DomUtils.getElementsByTagName("bubble-picker", parseDocument(html)).map(
    ({ attribs }) => JSON.parse(attribs.config).action?.url,
  );
}

/** The attributes of each of our blocks in a post's content. */
export const attributesIn = (content) =>
  [...content.matchAll(/wp:bubble-picker\/picker (.*?) \/-->/g)].map(([, json]) => JSON.parse(json));

export const countsOf = async ({ page }, url) => (await page.request.get(url)).json();

export async function closePoll(person, id, key) {
  await person.page.goto(answersUrl(id, key));
  await person.button("Close the poll").click();
  await person.page.getByText("The poll is closed.").waitFor();
}
