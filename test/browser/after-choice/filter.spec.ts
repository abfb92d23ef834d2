import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { libraries } from "../host-pages/libraries.ts";
import { expect, test } from "../support/picker-page.ts";

test.use({ renderer: "css" });

const CARDS = `<main>
  <p id="tags" class="card" data-tags="hip hop, CAFÉ" style="display:flex">
  <p id="slug" class="card category-hip-hop">
  <p id="term" class="card hentry type-post status-publish genre-punk">
  <p id="link" class="card"><a href="#">Cafe</a>
  <p id="utility" class="card text-punk" data-tags="C++"></main>`;
const items = ["Hip-Hop", { id: "9", label: "Café" }, { label: "Rock", children: ["Punk"] }, "C"];
const start = (picker, filter) =>
  picker.open({ items, filter: { items: ".card", ...filter } }, { wrap: (tag) => tag + CARDS });
const showing = (page) =>
  page.locator(".card").evaluateAll((cards) => cards.filter((card) => card.checkVisibility()).map(({ id }) => id));
const ALL = ["tags", "slug", "term", "link", "utility"];

test("cards match by tags, slugs and links, later ones too, and all come back when the picker leaves", async ({
  picker,
  page,
}) => {
  await start(picker);
  const markup = await page.locator("main").innerHTML();
  for (const [value, ids] of [
    [[], ALL],
    [["Hip-Hop"], ["tags", "slug"]],
    [["9"], ["tags", "link"]],
    [["C"], []],
    [["Rock"], ["term"]],
  ]) {
    await picker.assign({ value });
    expect(await showing(page), `${value}`).toEqual(ids);
  }
  await page
    .locator("main")
    .evaluate((main) =>
      main.insertAdjacentHTML("beforeend", '<p id="late" class="card tag-punk"><p id="no" class="card">'),
    );
  expect(await showing(page)).toEqual(["term", "late"]);
  await expect(picker.element.getByRole("status").filter({ hasText: "Showing" })).toHaveText("Showing 2 of 7");
  await page.locator("#no").evaluate((card) => (card.dataset.tags = "rock"));
  expect(await showing(page)).toEqual(["term", "late", "no"]);
  await page.evaluate(() => [late, no, document.querySelector("bubble-picker")].map((node) => node.remove()));
  expect([
    await page.locator("main").innerHTML(),
    await page.evaluate(() => document.adoptedStyleSheets.length),
  ]).toEqual([markup, 0]);
});

test("with all, every choice must match, and two pickers narrow one list together", async ({ picker, page }) => {
  await start(picker, { match: "all" });
  await picker.assign({ value: ["Hip-Hop", "9"] });
  expect(await showing(page)).toEqual(["tags"]);
  await picker.assign({ value: ["Hip-Hop"] });
  await page.evaluate(() => {
    window.second = Object.assign(document.createElement("bubble-picker"), {
      config: { items: ["Café"], filter: { items: ".card" } },
      value: ["Café"],
    });
    document.body.append(second);
  });
  expect(await showing(page)).toEqual(["tags"]);
  await expect(page.locator("[part=filtered]")).toHaveText(["Showing 1 of 5", "Showing 1 of 5"]);
  await page.evaluate(() => second.remove());
  expect(await showing(page)).toEqual(["tags", "slug"]);

  await picker.set({ items, filter: { items: "p[" } });
  expect(await picker.heard("error")).toMatchObject([{ path: "filter.items", fatal: false }]);
  expect(await showing(page)).toEqual(ALL);
});

test("tags are exact where it matters, and loose where it does not", async ({ picker, page }) => {
  const tags = ["1.5 kg", "15 kg", "A-", "A", "#jazz", "food-and-drink", "1-5-kg"];
  const cards = tags.map((tag) => `<p class="card" id="${tag}" data-tags="${tag}">${tag}</p>`).join("");
  const items = ["1.5 kg", "15 kg", "A-", "A", "Jazz", "Food & drink"];
  await picker.open({ items, filter: { items: ".card" } }, { wrap: (tag) => tag + cards });
  for (const [index, id] of items.entries()) {
    await picker.assign({ value: [id] });
    expect(await showing(page)).toEqual(index ? [tags[index]] : ["1.5 kg", "1-5-kg"]);
  }
});

test("the page is told of each filtering, and cards that it hides itself are not counted", async ({ picker, page }) => {
  await start(picker);
  await page.evaluate(() => {
    window.told = [];
    const ids = (cards) => cards.map(({ id }) => id);
    addEventListener("bubble-filter", ({ detail }) => told.push([ids(detail.shown), ids(detail.hidden)]));
    addEventListener("resize", () => told.push("resize"));
  });
  await picker.assign({ value: ["Hip-Hop"] });
  expect(await page.evaluate(() => told)).toEqual([
    [
      ["tags", "slug"],
      ["term", "link", "utility"],
    ],
    "resize",
  ]);
  await page.evaluate(() => (slug.hidden = link.hidden = true));
  await expect(picker.element.locator("[part=filtered]")).toHaveText("Showing 1 of 3");
});

test("a carousel shows its match, with the line that the docs give", async ({ picker, page, site }) => {
  site.add("swiper.js", readFileSync(fromRoot("node_modules/swiper/swiper-bundle.min.js")));
  const slides = ["A", "B", "C"].map(
    (tag) => `<div class="card swiper-slide" id="${tag}" data-tags="${tag}">${tag}</div>`,
  );
  const css = readFileSync(fromRoot("node_modules/swiper/swiper-bundle.min.css"), "utf8");
  const carousel = `<div class="swiper"><div class="swiper-wrapper">${slides.join("")}</div></div><script src="swiper.js"></script>
    <script>const swiper = new Swiper(".swiper", { initialSlide: 2 }); addEventListener("bubble-filter", () => swiper.update())</script>`;
  await picker.open({ items: ["A", "B", "C"], filter: { items: ".card" } }, { css, wrap: (tag) => tag + carousel });
  await picker.assign({ value: ["B"] });
  await expect(page.locator("#B")).toBeInViewport({ ratio: 0.9 });
});

/** Twelve cards, of which only the last three are tagged B. */
const tallCards = (more = "") =>
  Array.from(
    { length: 12 },
    (_, at) => `<div class="card" id="c${at}" data-tags="${at < 9 ? "A" : "B"}" ${more}></div>`,
  );
const TWO_TAGS = { items: ["A", "B"], filter: { items: ".card" }, layout: { height: 160 } };

test("a masonry grid closes its gaps and opens again, with the line that the docs give", async ({
  picker,
  page,
  site,
}) => {
  const grid = `<div id="grid">${tallCards().join("")}</div>${libraries(site, "masonry")}
    <script>const masonry = new Masonry("#grid", { itemSelector: ".card", columnWidth: 100 });
    addEventListener("bubble-filter", () => masonry.layout())</script>`;
  const css = "#grid{width:300px}.card{width:100px;height:80px}";
  await picker.open(TWO_TAGS, { css, wrap: (tag) => tag + grid });
  const places = () =>
    page.evaluate(() => [grid.offsetHeight, ...[c9, c10, c11].map((card) => `${card.offsetLeft},${card.offsetTop}`)]);
  await picker.assign({ value: ["B"] });
  await expect.poll(places).toEqual([80, "0,0", "100,0", "200,0"]);
  await picker.assign({ value: [] });
  await expect.poll(places).toEqual([320, "0,240", "100,240", "200,240"]);
});

test("cards that fade in on scrolling show when the filter brings them into view, with no code", async ({
  picker,
  page,
  site,
}) => {
  const cards = `${tallCards('data-aos="fade-up"').join("")}${libraries(site, "aos")}<script>AOS.init()</script>`;
  const css = `${readFileSync(fromRoot("node_modules/aos/dist/aos.css"), "utf8")}.card{height:300px}`;
  await page.setViewportSize({ width: 600, height: 700 });
  await picker.open(TWO_TAGS, { css, wrap: (tag) => tag + cards });
  await expect(page.locator("#c0")).toHaveCSS("opacity", "1");
  await expect(page.locator("#c9")).toHaveCSS("opacity", "0");
  await picker.assign({ value: ["B"] });
  await expect(page.locator("#c9")).toHaveCSS("opacity", "1");
  await picker.assign({ value: [] });
  await expect(page.locator("#c0")).toHaveCSS("opacity", "1");
});
