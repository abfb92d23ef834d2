// The exported markup on its own, with no script at all, and the room that it keeps for the live picker.
import { makeElement } from "../../../markup/snippet.ts";
import { expect, test } from "../support/site.ts";
import { addReceiver, expectLive } from "./export-page.ts";

const items = ["Rock", "R&B", "<b>Folk", "Singer-songwriter and folk", "東京の音楽", "Electronic"];
const html = (body) => `<!doctype html><meta charset="utf-8"><body style="margin:0;font-family:system-ui">${body}`;
const box = (page, name) => page.getByRole("checkbox", { name, exact: true });

test.describe("with no JavaScript", () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });

  test("a form gets the choices, within the limit, and from inside a parent", async ({ page, site }) => {
    const { url, received } = addReceiver(site, "in");
    const tree = [...items, { label: "Fixed", selected: true, disabled: true }, { label: "More", children: ["Ska"] }];
    const picker = makeElement({ items: tree, selection: { max: 3, parents: "open" } }, { name: "t[]" });
    await page.goto(
      site.add("a.html", html(`<form method="post" action="${url}">${picker}<button>Go</button></form>`)),
    );
    for (const name of ["<b>Folk", "More", "Ska", /More/]) await box(page, name).click();
    await box(page, "Rock").click({ force: true });
    await expect(page.getByText("You can choose up to 3.")).toHaveCSS("opacity", "1");
    await page.getByRole("button", { name: "Go" }).click();
    await expect
      .poll(() => received)
      .toEqual([
        [
          ["t[]", "<b>Folk"],
          ["t[]", "Fixed"],
          ["t[]", "Ska"],
        ],
      ]);
  });

  test("the button sends what the live one would, or waits, and a link is a link", async ({ page, site }) => {
    const { url, received } = addReceiver(site, "in");
    const open = (config) => page.goto(site.add("a.html", html(`<p>${makeElement({ items, ...config })}</p>`)));
    const send = page.getByRole("button", { name: "Send" });
    await open({ selection: { min: 1, max: 1 }, action: { url, method: "post", name: "g", fields: { key: 7 } } });
    await send.press("Enter");
    for (const name of ["Rock", "R&B"]) await page.getByRole("radio", { name }).click();
    await send.click();
    await expect
      .poll(() => received)
      .toEqual([
        [
          ["key", "7"],
          ["g", "R&B"],
        ],
      ]);

    const next = site.add("next.html", "Next");
    await open({ action: { url: "next.html?a=1" } });
    await box(page, "R&B").click();
    await send.click();
    await expect(page).toHaveURL(`${next}?a=1&choices=R%26B`);
    await open({ items: [...items, { label: "Shop", href: "next.html" }], action: { url, join: ", " } });
    await expect(send).toBeDisabled();
    await expect(page.locator("noscript small")).toBeVisible();
    await page.getByRole("link", { name: "Shop" }).click();
    await expect(page).toHaveURL(next);
  });

  test("one paste twice on a page sends two answers", async ({ page, site }) => {
    const { url, received } = addReceiver(site, "in");
    for (const max of [1, 2]) {
      const picker = makeElement({ items, selection: { max }, action: { url, method: "post", fields: { key: 7 } } });
      const address = site.add("a.html", html(`<p>${picker}</p><form action="/outer">${picker}</form>`));
      for (const at of [0, 1]) {
        await page.goto(address);
        const pickers = page.locator("bubble-picker");
        for (const index of [0, 1]) await pickers.nth(index).getByLabel(items[index]).check();
        await pickers.nth(at).getByRole("button", { name: "Send" }).click();
        await page.waitForURL(url);
        expect(received.pop()).toEqual([
          ["key", "7"],
          ["choices", items[at]],
        ]);
      }
    }
  });

  test("a picker with a button does not break a form that it is pasted into", async ({ page, site }) => {
    const { url, received } = addReceiver(site, "in");
    const picker = makeElement({ items, action: { url: "/elsewhere" } });
    await page.goto(
      site.add(
        "a.html",
        html(`<form method="post" action="${url}">${picker}<input name="a" value="1"><button>Go</button></form>`),
      ),
    );
    await box(page, "Rock").click();
    await page.getByRole("button", { name: "Go" }).click();
    await expect.poll(() => received).toEqual([[["a", "1"]]]);
  });
});

test("a page's styles change no pixel of it, and every label is inside its bubble at any width", async ({
  page,
  site,
}) => {
  const picker = makeElement({ items: [...items, { label: "Pale", color: "#ffe", caption: "€12", selected: true }] });
  const hostile = `<style>:root{--a:red;--k:red;--f:none;--s:3}
    #page :is(label,span,b,small,input){display:table!important;position:static!important;margin:9px!important;color:red!important;opacity:1!important;font-size:30px!important}
    #page :is(label,span,b,input){padding:5px;min-width:90px;max-height:9px;border:2px solid;background:tan;box-shadow:0 0 4px;overflow:hidden;font:italic 300 2em/2 monospace;text-decoration:underline;transform:skew(9deg)}
    #page label::after{content:"*"!important}main{letter-spacing:3px;text-transform:uppercase;white-space:nowrap}</style>`;
  const shots = [];
  for (const styles of [hostile, ""]) {
    await page.goto(site.add("a.html", html(`${styles}<main id="page">${picker}</main>`)));
    shots.push(await page.screenshot());
  }
  expect(shots[0].equals(shots[1])).toBe(true);
  await expect(page.getByText("Pale")).toHaveCSS("color", "lch(3 0 0)");
  for (const width of [300, 360, 499, 500, 800, 1600]) {
    await page.setViewportSize({ width, height: 700 });
    const faults = await page.locator("label").evaluateAll((labels) =>
      labels.flatMap((label) => {
        const [round, words] = [label, label.querySelector("b")].map((node) => node.getBoundingClientRect());
        const size = Number.parseFloat(getComputedStyle(label.querySelector("b")).fontSize);
        const isSound =
          size >= 12 && words.width < round.width && words.height < round.height * 0.75 && round.bottom <= 420;
        return isSound && document.documentElement.scrollWidth <= innerWidth ? [] : label.textContent;
      }),
    );
    expect(faults, `${width} px`).toEqual([]);
  }
});

test("it takes the room of the live picker", async ({ page, site }) => {
  const full = {
    label: "What do you listen to?",
    layout: { showLabel: true },
    selection: { counter: true, summary: true },
    interaction: { search: true },
    action: { url: "/a" },
  };
  const configs = [
    {},
    { action: full.action },
    { selection: { summary: true } },
    full,
    { ...full, theme: { panel: "navy" } },
    { ...full, interaction: { search: true, choose: false }, narrow: { layout: { height: 300 } } },
  ];
  const heightsOf = async (isBare) => {
    const pickers = configs.map((config) => makeElement({ items, ...config }, { isBare })).join("");
    await page.goto(site.add("a.html", html(pickers + (isBare ? '<script src="bubble-picker.js"></script>' : ""))));
    if (isBare) await expectLive(page, configs.length);
    return page.locator("bubble-picker").evaluateAll((all) => all.map((each) => each.offsetHeight));
  };
  for (const width of [360, 1000]) {
    await page.setViewportSize({ width, height: 700 });
    const wanted = await heightsOf(false);
    await expect.poll(() => heightsOf(true), { timeout: 5000 }).toEqual(wanted);
  }
});

test("a form around a picker with a button gets nothing from it once it is live", async ({ page, site }) => {
  const picker = makeElement({ items: [{ label: "On", selected: true }], action: { url: "/a" } });
  await page.goto(site.add("a.html", html(`<form>${picker}</form><script src="bubble-picker.js"></script>`)));
  await expectLive(page);
  expect(await page.evaluate(() => [...document.forms[0].elements].filter(({ name }) => name).length)).toBe(0);
});

test("the button reads in a browser without relative colours", async ({ page, site }) => {
  const element = makeElement({ items, action: { url: "/a" } }).replaceAll("lch(from", "lch(unknown");
  await page.goto(site.add("a.html", html(element)));
  const button = page.getByRole("button", { name: "Send" });
  await expect(button).toHaveCSS("background-color", "rgb(22, 22, 29)");
  await expect(button.locator("span")).toHaveCSS("color", "rgb(255, 255, 255)");
});

test("a picture has no controls, a narrow box has its own height, and a designed entrance shows no crowd first", async ({
  page,
  site,
}) => {
  const open = (config) => page.goto(site.add("a.html", html(makeElement({ items, ...config }, { name: "a" }))));
  await open({
    interaction: { choose: false },
    layout: { height: 500 },
    narrow: { below: 700, layout: { height: 300 } },
  });
  await expect(page.getByRole("list").getByRole("listitem")).toHaveText(items);
  await expect(page.locator("input")).toHaveCount(0);
  for (const [width, height] of [
    [700, 500],
    [699, 300],
    [360, 300],
  ]) {
    await page.setViewportSize({ width, height: 700 });
    await expect(page.locator("bubble-picker")).toHaveCSS("height", `${height}px`);
  }

  const opacities = () =>
    page.locator(".bp-b").evaluate((crowd) =>
      [0, 1200].map((currentTime) => {
        crowd.parentNode.append(crowd);
        for (const animation of crowd.getAnimations()) animation.currentTime = currentTime;
        return getComputedStyle(crowd).opacity;
      }),
    );
  await open({});
  expect(await opacities()).toEqual(["1", "1"]);
  const designed = [
    { physics: { gravity: 0.3 } },
    { narrow: { physics: { mode: "fall" } } },
    { items: [{ label: "Logo", pin: [0, 0] }] },
  ];
  for (const config of designed) {
    await open(config);
    expect(await opacities(), JSON.stringify(config)).toEqual(["0", "1"]);
  }
});
