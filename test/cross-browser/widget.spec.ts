import { QUARTERS, quartersIn, svgCard } from "../browser/support/pictures.ts";
import { expect, test } from "./tab.ts";

const theme = { palette: ["blue"], textColor: "cyan", overlayOpacity: 0, selectedMark: "none" };
const layout = { height: 300, entrance: "none" };

for (const renderer of ["webgl", "css"]) {
  test(`${renderer}: embed, paint, mouse, keyboard, submit and reset`, async ({ tab, site }) => {
    const received = tab.receiver();
    const image = site.add("card.svg", svgCard());
    site.add("picker.json", {
      items: [{ label: "Art", image, imageLabel: "center" }, "Books", "Chess"],
      theme,
      layout,
    });
    const attributes = `data-config="picker.json" data-name="pick" data-required data-renderer="${renderer}"`;
    const buttons = '<button>Send</button><button type="reset">Reset</button>';
    await tab.visit(`<form action="sent"><script src="bubble-picker.js" ${attributes}></script>${buttons}</form>`);
    await expect.poll(() => tab.get("activeRenderer")).toBe(renderer);
    const isValid = () => tab.run(() => document.forms[0].checkValidity());
    expect(await isValid()).toBe(false);

    const books = await tab.bubble("Books");
    await expect.poll(async () => (await tab.shot()).colorIn(books)).toBe("blue");
    await expect.poll(async () => (await tab.shot()).count("cyan", books), "the label").toBeGreaterThan(40);

    await tab.tap("Art");
    await expect.poll(async () => quartersIn(await tab.shot(), await tab.bubble("Art"))).toEqual(QUARTERS);
    await tab.press("c", " ");
    await expect.poll(() => tab.get("value")).toEqual(["Art", "Chess"]);
    const checked = () =>
      [...document.querySelector("bubble-picker").shadowRoot.querySelectorAll(":checked")].map(({ value }) => value);
    expect(await tab.run(checked)).toEqual(["Art", "Chess"]);
    await tab.press("Tab");
    expect(await tab.run(() => document.activeElement.textContent), "after one Tab").toBe("Send");
    await tab.press("Enter");
    await expect.poll(() => received).toEqual(["pick=Art&pick=Chess"]);

    await tab.click("Reset");
    await expect.poll(() => tab.get("value")).toEqual([]);
    expect(await isValid()).toBe(false);
    await expect.poll(async () => (await tab.shot()).colorIn(await tab.bubble("Art"))).toBe("blue");
  });
}

test("a tag with no config takes over a select, and follows its reset", async ({ tab }) => {
  const received = tab.receiver();
  const select = '<select name="drink" multiple><option selected>Tea<option>Coffee<option>Juice</select>';
  const tag = '<script src="bubble-picker.js" data-for="select" data-height="240"></script>';
  await tab.visit(`<form action="sent">${select}${tag}<button>Send</button><button type="reset">Reset</button></form>`);
  await expect.poll(() => tab.get("value")).toEqual(["Tea"]);
  await tab.tap("Tea", "Juice");
  await tab.click("Send");
  await expect.poll(() => received).toEqual(["drink=Juice"]);
  await tab.click("Reset");
  await expect.poll(() => tab.get("value")).toEqual(["Tea"]);
});

test("search, two levels and the button work by keyboard alone", async ({ tab, site }) => {
  const received = tab.receiver();
  const options = { interaction: { search: true }, selection: { levels: 2 }, action: { url: "sent", method: "post" } };
  site.add("picker.json", { items: ["Tea", "Coffee", "Juice"], layout, ...options });
  await tab.visit('<input aria-label="Before"><script src="bubble-picker.js" data-config="picker.json"></script>');
  await tab.click("Before");
  await tab.press("Tab", "j", "u");
  await tab.until(() => document.querySelector("bubble-picker").getBubbles().length === 1);
  await tab.press("Tab", " ", " ", "Tab", "Enter");
  await expect.poll(() => received).toEqual(["choices=Juice&choices-loved=Juice"]);
});

test("markup hands over to a tree with chips, which filters the page and is remembered", async ({ tab }) => {
  const config = {
    items: [{ label: "Rock", children: ["Punk", "Indie"] }, "Jazz"],
    theme: { unselected: "tinted", finish: "gloss" },
    selection: { parents: "open", summary: true, remember: "tastes" },
    filter: { items: "p" },
  };
  const markup = '<div style="height:420px"><label><input type="checkbox" name="pick" value="Jazz">Jazz</label></div>';
  const body = `<form><bubble-picker name="pick" config='${JSON.stringify(config)}'>${markup}</bubble-picker></form>
    <p data-tags="punk">Punk<p data-tags="jazz">Jazz</p><script src="bubble-picker.js"></script>`;
  const state = () =>
    tab.run(() =>
      [
        new FormData(document.forms[0]).getAll("pick"),
        [...document.querySelector("bubble-picker").shadowRoot.querySelectorAll("[part=chip]")].map(
          (chip) => chip.textContent,
        ),
        [...document.querySelectorAll("p")].filter((card) => card.offsetHeight).map((card) => card.textContent),
      ].join(" / "),
    );
  await tab.visit(body);
  await expect.poll(() => tab.get("activeRenderer")).toBe("webgl");
  await tab.tap("Rock", "Punk");
  await expect.poll(state).toBe("Punk / Punk / Punk");
  await tab.visit(body);
  await expect.poll(state).toBe("Punk / Punk / Punk");
});
