// The markup is our own, in the shapes that these products' forms have.
import { libraries } from "../host-pages/libraries.ts";
import { expect, options, tag, test } from "./form-page.ts";

const DRINKS = ["Tea", "Coffee", "Juice"];
const each = (row) => DRINKS.map((label, index) => row(label, index + 1)).join("");

/** `stays` is text that must still show, and `entries` what is submitted with Tea and Juice chosen. */
const SHAPES = {
  "Contact Form 7": {
    selector: '[data-name="drinks"]',
    markup: `<p>Drinks<br><span class="wpcf7-form-control-wrap" data-name="drinks"><span class="wpcf7-checkbox">
      ${each((label) => `<span class="wpcf7-list-item"><input type="checkbox" name="drinks[]" value="${label}"><span>${label}</span></span>`)}
      <span class="wpcf7-list-item has-free-text"><input type="checkbox" name="drinks[]" value="Other"><span>Other</span>
      <input type="text" name="_free_drinks"></span></span></span></p>`,
    ids: [...DRINKS, "Other"],
    entries: ["drinks[]=Tea", "drinks[]=Juice", "_free_drinks="],
    question: "Drinks",
    stays: "Other",
  },
  "Gravity Forms": {
    selector: "#field_1_4",
    markup: `<fieldset id="field_1_4"><legend>Drinks</legend><div class="gfield_checkbox">
      <div><input type="checkbox" id="all" onclick="for (const box of form.querySelectorAll('[name]')) box.checked = checked"><label for="all">Select All</label></div>
      ${each((label, n) => `<div class="gchoice"><input name="input_4.${n}" type="checkbox" value="yes" id="c${n}"><label for="c${n}">${label}</label></div>`)}
      </div></fieldset>`,
    ids: ["input_4.1", "input_4.2", "input_4.3"],
    entries: ["input_4.1=yes", "input_4.3=yes"],
    question: "Drinks",
    stays: "Select All",
  },
  Webflow: {
    selector: ".drinks",
    markup: `<div class="drinks"><label>Drinks</label>${each((label, n) => `<label class="w-checkbox"><div class="w-checkbox-input"></div><input type="checkbox" name="box-${n}" style="opacity:0;position:absolute"><span for="box-${n}">${label}</span></label>`)}</div>`,
    ids: ["box-1", "box-2", "box-3"],
    entries: ["box-1=on", "box-3=on"],
    question: "Drinks",
    stays: "Drinks",
  },
  Mailchimp: {
    selector: ".mc-field-group",
    markup: `<div class="mc-field-group"><strong>Drinks</strong><ul>${each((label, n) => `<li><input type="checkbox" name="group[7][${n}]" id="g${n}" value=""><label for="g${n}">${label}</label></li>`)}</ul></div>`,
    ids: ["group[7][1]", "group[7][2]", "group[7][3]"],
    entries: ["group[7][1]=", "group[7][3]="],
    question: "Drinks",
    stays: "Drinks",
  },
  WPForms: {
    selector: "#wpforms-9-field_2",
    markup: `<fieldset><legend>Drinks <span>*</span></legend><ul id="wpforms-9-field_2">${each((label, n) => `<li><input type="checkbox" id="w${n}" name="wpforms[fields][2][]" value="${label}" required><label for="w${n}">${label}</label></li>`)}</ul></fieldset>`,
    entries: ["wpforms[fields][2][]=Tea", "wpforms[fields][2][]=Juice"],
    question: "Drinks",
  },
  "Ninja Forms": {
    selector: "nf-field-6",
    markup: `<div><span id="q">Drinks <span>*</span></span></div><div><ul>${each((label, n) => `<li><input type="checkbox" id="n${n}" name="nf-field-6" value="${label}" aria-labelledby="q l${n}"><label for="n${n}" id="l${n}">${label}</label></li>`)}</ul></div>`,
    entries: ["nf-field-6=Tea", "nf-field-6=Juice"],
    question: "Drinks",
  },
  "Fluent Forms": {
    selector: "drinks",
    markup: `<fieldset><legend>Sign-up form</legend><div><div><label>Drinks</label></div><div>${each((label) => `<div><label><input type="checkbox" name="drinks[]" value="${label}"> <span>${label}</span></label></div>`)}</div></div></fieldset>`,
    entries: ["drinks[]=Tea", "drinks[]=Juice"],
    question: "Drinks",
  },
  Formidable: {
    selector: "item_meta[7]",
    markup: `<fieldset><legend>Sign-up form</legend><div><div id="q">Drinks <span aria-hidden="true">*</span></div><div role="group" aria-labelledby="q">${each((label, n) => `<div><label for="m${n}"><input type="checkbox" id="m${n}" name="item_meta[7][]" value="${label}"> ${label}</label></div>`)}</div></div></fieldset>`,
    entries: ["item_meta[7][]=Tea", "item_meta[7][]=Juice"],
    question: "Drinks",
  },
  "a group with no question, in a section": {
    selector: "d",
    markup: `<fieldset><legend>About you</legend><div>${each((label) => `<label><input type="checkbox" name="d" value="${label}"> ${label}</label>`)}</div><input name="a"><input name="b"></fieldset>`,
    entries: ["d=Tea", "d=Juice", "a=", "b="],
  },
  "an error inside the label": {
    selector: "d",
    markup: `<label>Drinks <span><select name="d" multiple>${options(...DRINKS)}</select><span class="tip">Please fill out this field.</span></span></label>`,
    entries: ["d=Tea", "d=Juice"],
    question: "Drinks",
    stays: "Please fill out this field.",
  },
  Rails: {
    selector: '[name="order[drink_ids][]"]',
    markup: `<input type="hidden" name="order[drink_ids][]" value="">${each((label, n) => `<input type="checkbox" value="${n}" name="order[drink_ids][]" id="d${n}"><label for="d${n}">${label}</label>`)}`,
    ids: ["1", "2", "3"],
    entries: ["order[drink_ids][]=", "order[drink_ids][]=1", "order[drink_ids][]=3"],
  },
  Shopify: {
    selector: "#properties[drinks]",
    outside: `<select id="properties[drinks]" name="properties[Drinks]" form="product" aria-label="Drinks" multiple>${options(...DRINKS)}</select>`,
    entries: ["properties[Drinks]=Tea", "properties[Drinks]=Juice"],
    question: "Drinks",
  },
  "loose words after each box": {
    selector: "form",
    markup: each((label) => `<input type="checkbox" name="d"> ${label}<br>`),
    entries: ["d=on", "d=on"],
  },
  "loose words before each box": {
    selector: "[name=d]",
    markup: `<p>${each((label, n) => `${label} <input type="checkbox" name="d" value="${n}">`)}</p>`,
    ids: ["1", "2", "3"],
    entries: ["d=1", "d=3"],
  },
  "labels with utility classes": {
    selector: "d",
    markup: each(
      (label, n) =>
        `<div><input type="checkbox" name="d" id="u${n}" value="${n}"><label for="u${n}" class="peer-invalid:underline">${label}</label></div>`,
    ),
    ids: ["1", "2", "3"],
    entries: ["d=1", "d=3"],
  },
  "a table": {
    selector: "table",
    markup: `<table>${each((label, n) => `<tr><td><input type="checkbox" name="d" value="${n}"><td>${label}`)}</table>`,
    ids: ["1", "2", "3"],
    entries: ["d=1", "d=3"],
  },
};

const pageOf = ({ markup = "", outside = "", selector }) =>
  `${tag(selector)}<form id="product" novalidate>${markup}<button>Go</button><button type="reset">Reset</button></form>${outside}`;
/** Hidden rows have no text here, but a select lists its options however it is hidden. */
async function shownText(page) {
  const [all, ...hidden] = await page.locator("body, select:not(:visible)").allInnerTexts();
  return hidden.reduce((text, options) => text.replace(options.trim(), ""), all);
}

test("each kind of form keeps its own entries, and shows each option once", async ({ form, picker, page }) => {
  for (const [name, shape] of Object.entries(SHAPES)) {
    await test.step(name, async () => {
      const { ids = DRINKS, entries, question = "Choices", stays = "Go" } = shape;
      await form.open(pageOf(shape));
      await form.offers(ids);
      await expect(picker.element.getByLabel(question, { exact: true })).toBeAttached();
      expect(await shownText(page)).toContain(stays);
      expect(await shownText(page)).not.toMatch(/Tea|Coffee|Juice/);
      await form.tap("Tea", "Juice");
      await form.holds([ids[0], ids[2]], entries);
      expect(await form.send()).toBe(true);
      await page.getByRole("button", { name: "Reset" }).click();
      await expect.poll(picker.value).toEqual([]);
    });
  }
});

test("a bubble has the words that its option showed", async ({ form }) => {
  const names = {
    "<div>Tea</div><div>€2</div>": "Tea €2",
    "Flat<br>white": "Flat white",
    "H<sub>2</sub>O": "H2O",
    '<svg><title>Tick</title></svg>Juice<span class="gone">Sold out</span>': "Juice",
    '<img alt="Kvass">': "Kvass",
    '<img alt="A cup"> Mate': "Mate",
  };
  const markup = Object.keys(names).map((html) => `<label><input type="checkbox" name="d">${html}</label>`);
  await form.open(pageOf({ markup: markup.join(""), selector: "d" }), ".gone{display:none}");
  await form.offers(Object.values(names));
});

test("an Other text and Select All still work", async ({ form, picker, page }) => {
  await form.open(pageOf(SHAPES["Contact Form 7"]));
  await form.tap("Other");
  await page.getByRole("textbox").fill("Kvass");
  await form.holds(["Other"], ["drinks[]=Other", "_free_drinks=Kvass"]);

  await form.open(pageOf(SHAPES["Gravity Forms"]));
  await page.getByLabel("Select All").check();
  await expect.poll(picker.value).toHaveLength(3);
});

test("the config's minimum holds back a form that sends from its button's click", async ({ form }) => {
  const button =
    '<input type="submit" value="Go" onclick="submits++; return false"><button onclick="submits++; return false">Add a row</button>';
  await form.open(
    `<form>${SHAPES["Ninja Forms"].markup}${button}</form>${tag("nf-field-6", { selection: { min: 2 } })}`,
  );
  await form.tap("Tea");
  expect([await form.send(), await form.send("Add a row")]).toEqual([false, true]);
  await form.tap("Juice");
  expect(await form.send()).toBe(true);
});

test("jQuery Validation checks the field, shows its message and clears it", async ({ form, picker, page }) => {
  const scripts = libraries(picker.site, "jquery", "jqueryValidation");
  const fields = [
    [SHAPES.WPForms.markup, SHAPES.WPForms.selector],
    [
      `<div id="f">${each((label) => `<label><input type="radio" name="d" value="${label}" required> ${label}</label>`)}</div>`,
    ],
    [`<select id="f" name="d" required><option value="">Choose…${options(...DRINKS)}</select>`],
    ['<input id="f" name="d" required>', "#f", { items: DRINKS }],
  ];
  for (const [markup, selector = "#f", config] of fields) {
    await form.open(`${scripts}<form>${markup}<button>Go</button></form>
      <script>$("form").validate()</script>${tag(selector, config)}`);
    const message = page.getByText("This field is required.");
    expect(await form.send()).toBe(false);
    await expect(message).toBeVisible();
    await expect.poll(picker.focused).toBe("Tea");
    await form.tap("Tea");
    await expect(message).toBeHidden();
    expect(await form.send()).toBe(true);

    await page.evaluate(() => $("form [name]").val(["Juice"]).trigger("change"));
    await expect.poll(picker.value).toEqual(["Juice"]);
    expect(
      await page.evaluate(() =>
        $("form")
          .serializeArray()
          .map(({ value }) => value),
      ),
    ).toEqual(["Juice"]);
  }
});
