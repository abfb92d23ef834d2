import { centreOf } from "../../support/geometry.ts";
import { expect, numbered } from "../../support/picker-page.ts";

const items = ["A", { label: "B", children: ["C", "D"] }, "E"];
const removable = { interaction: { removable: true } };
const group = (picker) => picker.element.getByRole("group");

/** Sets the config's other keys, presses the keys from the first bubble on, then checks. */
const after = (config, keys, check) => async (picker) => {
  await picker.set({ items: ["-"] });
  await picker.set({ items, ...config });
  await picker.control("A").focus();
  await picker.press(...keys);
  await check(picker);
};
const spoken = (messages, config, keys, text) =>
  after({ messages, ...config }, keys, (picker) => expect(picker.spoken()).toHaveText(text));
const gives = (read, expected) => async (picker) => expect(await read(picker)).toEqual(expected);
const showing = (config, keys, name, text) =>
  after(config, keys, (picker) => expect(picker.element.locator(`[part=${name}]`)).toHaveText(text));
const described = (config, keys, name, text) =>
  after(config, keys, (picker) => expect(picker.control(name)).toHaveAccessibleDescription(text));
const searching = (messages, text, check) =>
  after({ messages, interaction: { search: true } }, [], async (picker) => {
    await picker.element.getByRole("searchbox").fill(text);
    await check(picker);
  });
const twoLevels = { selection: { levels: 2 } };
const counting = (messages, limits) => ({ messages, selection: { counter: true, ...limits } });
const reviewing = (messages) => ({ messages, selection: { summary: true } });
const state = async (picker) => [await picker.ids(), await picker.value()];
const withFirst = (item, keys, expected) =>
  after({ items: [{ label: "A", ...item }, items[1]] }, keys, gives(state, expected));
const adding = (messages, check) =>
  after({ messages, interaction: { add: true } }, [], async (picker) => {
    await picker.element.getByRole("searchbox").fill("Mine");
    await picker.press("Enter");
    await check(picker);
  });
const COUNTS = 'data:application/json,{"counts":{"A":3,"E":1}}';
const board = (config, check) => async (picker) => {
  await picker.open({ items, ...config, results: { url: COUNTS, ...config.results } });
  await check(picker);
};
const figure = (text) => (picker) => expect(picker.control("A")).toHaveAccessibleDescription(text);
/** Checks the item that the reply makes, as its events give it. A disabled one fires none. */
const fromSource = (source, reply, item) => async (picker) => {
  picker.site.add("list.csv", reply);
  await picker.open({ items: ["-"], source: { url: "list.csv", ...source } });
  await expect.poll(picker.ids).toEqual([item.id ?? item.label]);
  if (item.disabled) return expect(picker.control(item.label)).toBeDisabled();
  await picker.run((element) => {
    for (const type of ["bubble-select", "bubble-link"]) element.addEventListener(type, (e) => (window.got = e.detail));
  });
  await picker.rest();
  await picker.tap(item.id ?? item.label);
  expect(await picker.run(() => got.item)).toEqual(item);
};
const column = (key, value) =>
  fromSource({ columns: { [key]: "x" } }, `name,x\nTea,${value}`, { label: "Tea", [key]: value });
const chooseTwo = ["Space", "End", "Space"];

/** These cases take turns on one open picker. */
export const RULE_CASES = {
  $schema: after(
    { $schema: "config.schema.json" },
    [],
    gives((picker) => picker.details("error"), []),
  ),
  version: after(
    { version: 1 },
    [],
    gives((picker) => picker.details("error"), []),
  ),
  label: after({ label: "Wohin?" }, [], (picker) => expect(group(picker)).toHaveAccessibleName("Wohin?")),
  items: after(
    { items: ["A", "Z"] },
    [],
    gives((picker) => picker.ids(), ["A", "Z"]),
  ),
  "items.0.id": after(
    { items: [{ id: "7", label: "A" }] },
    ["Space"],
    gives((picker) => picker.submitted(), ["7"]),
  ),
  "items.0.data": after({ items: [{ label: "A", data: [0] }] }, ["Space"], async (picker) => {
    expect((await picker.details("select")).at(-1).item.data).toEqual([0]);
  }),
  "items.0.children": after(
    {},
    ["b", "Space"],
    gives((picker) => picker.ids(), [..."ABCDE"]),
  ),
  "selection.min": after(
    { selection: { min: 2 } },
    ["Space"],
    gives((picker) => picker.run((it) => it.checkValidity()), false),
  ),
  "selection.max": after(
    { selection: { max: 1 } },
    chooseTwo,
    gives((picker) => picker.value(), ["A"]),
  ),
  "selection.onLimit": after(
    { selection: { max: 1, onLimit: "replace" } },
    chooseTwo,
    gives((picker) => picker.value(), ["E"]),
  ),
  async "interaction.removable"(picker) {
    await after({}, ["Delete"], gives(picker.ids, [..."ABE"]))(picker);
    await after(removable, ["Delete"], gives(picker.ids, [..."BE"]))(picker);
  },
  "messages.instructions": after({ messages: { instructions: "Pfeile." } }, [], (picker) =>
    expect(group(picker)).toHaveAccessibleDescription("Pfeile."),
  ),
  "messages.removeHint": after({ messages: { removeHint: "Entf." }, ...removable }, [], (picker) =>
    expect(group(picker)).toHaveAccessibleDescription(/Entf\.$/),
  ),
  "messages.limit": spoken({ limit: "Nur {max}" }, { selection: { max: 1 } }, chooseTwo, "Nur 1"),
  "messages.replaced": spoken(
    { replaced: "Ohne {label}" },
    { selection: { max: 1, onLimit: "replace" } },
    chooseTwo,
    "Ohne A",
  ),
  "messages.removed": spoken({ removed: "{label} weg" }, removable, ["Delete"], "A weg"),
  "messages.expanded": spoken({ expanded: "{count} aus {label}" }, {}, ["b", "Space"], "2 aus B"),
  "messages.collapsed": spoken({ collapsed: "{count} in {label}" }, {}, ["b", "Space", "Space"], "2 in B"),
  "messages.childOf": after({ messages: { childOf: "Unter {label}" } }, ["b", "Space"], (picker) =>
    expect(picker.control("C")).toHaveAccessibleDescription("Unter B. 1 of 2"),
  ),
  "layout.showLabel": showing({ label: "Wohin?", layout: { showLabel: true } }, [], "question", "Wohin?"),
  "selection.counter": showing(counting({}), ["Space"], "counter", "1 chosen"),
  "selection.levels": after(
    twoLevels,
    ["Space", "Space"],
    gives((picker) => picker.get("loved"), ["A"]),
  ),
  "interaction.search": searching({}, "d", (picker) => expect.poll(picker.ids).toEqual(["D"])),
  "items.0.href": after({ items: [{ label: "A", href: "#a" }] }, ["Enter"], (picker) =>
    expect(picker.page).toHaveURL(/#a$/),
  ),
  "messages.levelsHint": after({ messages: { levelsHint: "Zweimal." }, ...twoLevels }, [], (picker) =>
    expect(group(picker)).toHaveAccessibleDescription(/Zweimal\.$/),
  ),
  "messages.liked": described({ messages: { liked: "Gut" }, ...twoLevels }, ["Space"], "A", /^Gut/),
  "messages.loved": described({ messages: { loved: "Toll" }, ...twoLevels }, ["Space", "Space"], "A", /^Toll/),
  "messages.position": described({ messages: { position: "{index} von {count}" } }, [], "E", "3 von 3"),
  "messages.open": described({ messages: { open: "Offen" } }, ["b", "Space"], "B", /^Offen/),
  "messages.closed": described({ messages: { closed: "Zu" } }, [], "B", /^Zu/),
  "messages.chosen": showing(counting({ chosen: "{count} dabei" }), chooseTwo, "counter", "2 dabei"),
  "messages.chosenOfMax": showing(counting({ chosenOfMax: "{count}/{max}" }, { max: 3 }), chooseTwo, "counter", "2/3"),
  "messages.chooseMore": showing(
    counting({ chooseMore: "Noch {count} von {min}" }, { min: 3 }),
    ["Space"],
    "counter",
    "Noch 2 von 3",
  ),
  "messages.search": searching({ search: "Suche" }, "", (picker) =>
    expect(picker.control("Suche")).toHaveAttribute("placeholder", "Suche"),
  ),
  "messages.matches": searching({ matches: "{count} Treffer" }, "c", (picker) =>
    expect(picker.spoken()).toHaveText("1 Treffer"),
  ),
  "messages.noMatches": searching({ noMatches: "Nichts" }, "x", (picker) =>
    expect(picker.spoken()).toHaveText("Nichts"),
  ),
  "messages.tooFew": after(
    { messages: { tooFew: "Noch {min}" }, selection: { min: 2 } },
    [],
    gives((picker) => picker.get("validationMessage"), "Noch 2"),
  ),
  "selection.parents": after({ selection: { parents: "open" } }, ["b", "Space"], gives(state, [[..."ABCDE"], []])),
  "items.0.selectable": withFirst({ selectable: false, children: ["Z"] }, ["Space"], [[..."AZB"], []]),
  "items.0.related": withFirst({ related: ["C"] }, ["Space"], [[..."ACB"], ["A"]]),
  "items.0.exclusive": withFirst({ exclusive: true }, ["b", "Space", "Home", "Space"], [[..."AB"], ["A"]]),
  "items.0.lazy": described({ items: [{ label: "A", lazy: true }] }, ["Space"], "A", /Loading/),
  "items.0.keywords": after(
    { items: [{ label: "A", keywords: ["zest"] }, "B"], interaction: { search: true } },
    [],
    async (picker) => {
      await picker.element.getByRole("searchbox").fill("zest");
      await expect.poll(picker.ids).toEqual(["A"]);
    },
  ),
  "selection.summary": showing(reviewing({}), ["Space"], "chip", "A"),
  "selection.param": after({ selection: { param: "g" } }, ["Space"], (picker) => expect(picker.page).toHaveURL(/g=A/)),
  "selection.remember": after(
    { selection: { remember: "k" } },
    ["Space"],
    gives((picker) => picker.run(() => JSON.parse(localStorage.k).value), ["A"]),
  ),
  "interaction.add": adding({}, (picker) => expect.poll(picker.value).toEqual(["Mine"])),
  translations: after({ translations: { en: { label: "Which?" } } }, [], (picker) =>
    expect(group(picker)).toHaveAccessibleName("Which?"),
  ),
  filter: showing({ filter: { items: "title" } }, [], "filtered", "Showing 1 of 1"),
  "filter.items": showing({ filter: { items: "title" } }, ["Space"], "filtered", "Showing 0 of 1"),
  "filter.match": after({ filter: { items: "title", match: "all" } }, chooseTwo, async (picker) => {
    await picker.run(() => (document.querySelector("title").dataset.tags = "A,E"));
    await expect(picker.element.locator("[part=filtered]")).toHaveText("Showing 1 of 1");
    await picker.run(() => (document.querySelector("title").dataset.tags = "A"));
    await expect(picker.element.locator("[part=filtered]")).toHaveText("Showing 0 of 1");
  }),
  "messages.filtered": showing(
    { filter: { items: "title" }, messages: { filtered: "{count}/{total}" } },
    [],
    "filtered",
    "1/1",
  ),
  "messages.holds": described({ messages: { holds: "Darin {count}" } }, [], "B", /Darin 2/),
  "messages.loading": described(
    { items: [{ label: "A", lazy: true }], messages: { loading: "Lädt" } },
    ["Space"],
    "A",
    /Lädt/,
  ),
  "messages.suggested": spoken(
    { suggested: "{count} zu {label}" },
    { items: [{ label: "A", related: ["C"] }, items[1]] },
    ["Space"],
    "1 zu A",
  ),
  "messages.summary": showing(reviewing({ summary: "Auswahl" }), [], "summary-title", "Auswahl"),
  "messages.clear": showing(reviewing({ clear: "Leeren" }), ["Space"], "clear", "Leeren"),
  "messages.nothingChosen": after(
    reviewing({ nothingChosen: "Nichts" }),
    [],
    gives(
      (picker) =>
        picker.element.locator("[part=chips]").evaluate((chips) => getComputedStyle(chips, "::before").content),
      '"Nichts"',
    ),
  ),
  "messages.unchoose": after(reviewing({ unchoose: "Weg mit {label}" }), ["Space"], (picker) =>
    expect(picker.control("Weg mit A")).toBeVisible(),
  ),
  "messages.clearSearch": searching({ clearSearch: "Leeren" }, "a", (picker) =>
    expect(picker.control("Leeren")).toBeVisible(),
  ),
  "messages.added": adding({ added: "{label} dazu" }, (picker) => expect(picker.spoken()).toHaveText("Mine dazu")),
  "messages.add": after({ interaction: { add: true }, messages: { add: "+{label}" } }, [], async (picker) => {
    await picker.element.getByRole("searchbox").fill("Mine");
    await expect(picker.element.locator("[part=add]")).toHaveText("+Mine");
    await picker.press("Escape");
  }),
  "messages.more": after({ messages: { more: "Mehr" }, items: ["A", ...numbered(50)] }, [], (picker) =>
    expect(picker.element.getByTitle("Mehr").filter({ visible: true })).not.toHaveCount(0),
  ),
};

/** These open a page of their own. */
export const PAGE_CASES = {
  async extends(picker) {
    picker.site.add("base.json", { items: ["Tea", "Rye"] });
    await picker.open({ extends: "base.json" });
    expect(await picker.ids()).toEqual(["Tea", "Rye"]);
  },
  async analytics(picker) {
    await picker.open({ items, analytics: true }, { head: "<script>dataLayer = []</script>" });
    await picker.tap("A");
    expect(await picker.run(() => dataLayer)).toEqual([{ event: "bubble_select", picker_name: "pick", item_id: "A" }]);
  },
  source: fromSource({}, "label\nTea", { label: "Tea" }),
  "source.url": fromSource({ url: "list.csv?tab=2" }, '["Rye"]', { label: "Rye" }),
  "source.path": fromSource({ path: "data.teas" }, '{"data":{"teas":["Tea"]}}', { label: "Tea" }),
  "source.columns": fromSource({ columns: { size: null } }, "label,size\nTea,2", { label: "Tea" }),
  "source.columns.label": column("label", "Rye"),
  "source.columns.id": column("id", "7"),
  "source.columns.caption": column("caption", "Hot"),
  "source.columns.image": column("image", "tea.png"),
  "source.columns.icon": column("icon", "🍵"),
  "source.columns.color": column("color", "teal"),
  "source.columns.size": column("size", 2),
  "source.columns.href": column("href", "#tea"),
  "source.columns.disabled": column("disabled", true),
  "source.columns.parent": fromSource({ columns: { parent: "x" } }, "name,x\nTea,Drinks", {
    label: "Drinks",
    children: [{ label: "Tea" }],
  }),
  results: board({}, figure(/^75%/)),
  "results.show": board({ results: { show: "count" } }, figure(/^3\./)),
  "results.url": board({ results: { url: COUNTS.replace("3", "1") } }, figure(/^50%/)),
  async "results.refresh"(picker) {
    const counts = (A) => picker.site.add("counts.json", { counts: { A } });
    const head =
      "<script>real = setTimeout; setTimeout = (task, delay) => real(task, delay === 3e6 ? 50 : delay)</script>";
    await picker.open({ items, results: { url: counts(1), show: "count", refresh: 3000 } }, { head });
    await figure(/^1\./)(picker);
    counts(2);
    await figure(/^2\./)(picker);
  },
  "messages.votes": board({ messages: { votes: "{count} Stimmen" } }, (picker) =>
    expect(picker.element.locator("[part=votes]")).toHaveText("4 Stimmen"),
  ),
  async "messages.tapAgain"(picker) {
    await picker.open({ items, messages: { tapAgain: "Noch einmal!" }, ...twoLevels });
    await picker.tap("A");
    await expect(picker.element.locator("[part~=note]")).toHaveText("Noch einmal!");
  },
  async "messages.error"(picker) {
    await picker.start({ items: 7, messages: { error: "Kaputt." } });
    await expect(picker.alert()).toContainText("Kaputt.");
  },
  async "interaction.verticalTouch"(picker) {
    const config = { items: ["A"], layout: { size: 60 }, interaction: { verticalTouch: "stir" } };
    await picker.openByHand(config, { css: "body{height:3000px}" });
    await picker.rest();
    const finger = picker.pointer("touch");
    await finger.down({ x: 200, y: 150 });
    await finger.moveBy(0, -80, 5);
    await picker.turn(1.5);
    expect(centreOf(await picker.bubbles()).y).toBeLessThan(110);
    expect(await picker.run(() => scrollY)).toBe(0);
  },
};
