// A seeded run of what people do and what stores do. Whatever was once called saved must be there after each reload.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { EditorPage } from "./editor-page.ts";
import { expect, noise, test } from "./pickers-page.ts";
import { storedPickers } from "./stored-work.ts";

const STEPS = 45;

/** Runs in the page. While `fault` is set, some write of each transaction is refused, or the whole is called off. */
function makeStoreFaulty() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (value, key) {
    const fault = localStorage.getItem("fault");
    if (fault === "full" || (fault === "no uploads" && key.startsWith("upload:"))) {
      throw new DOMException("No room.", "QuotaExceededError");
    }
    const request = put.call(this, value, key);
    if (fault === "late" && key.startsWith("card:")) request.onsuccess = () => this.transaction.abort();
    return request;
  };
}

for (const seed of [1, 2]) {
  test(`edits, imports, reloads and failures lose nothing that was called saved (seed ${seed})`, async ({
    editor,
    page,
    pickers,
    transfer,
  }) => {
    test.slow();
    await page.addInitScript(makeStoreFaulty);
    page.on("dialog", (dialog) => dialog.accept());
    await editor.openWith({ items: ["Start"] });
    await editor.choose("Try");

    /** By picker: the last state that was called saved, then each state that has been on screen since. */
    const allowed = new Map();
    /** States that were called saved and then replaced by an import or a restyle. */
    const replaced = [];
    const seen = { saved: 0, notSaved: 0, reloads: 0 };
    const openId = () => page.evaluate(() => sessionStorage.getItem("bubble-picker-open"));
    const setFault = (fault) => page.evaluate((value) => localStorage.setItem("fault", value), fault);
    let last = {};

    async function observe() {
      await expect(editor.saveStatus).toHaveText(/^\s*(Saved|Not saved)$/);
      const isSaved = (await editor.saveStatus.innerText()).trim() === "Saved";
      last = { id: await openId(), config: await editor.previewConfig(), isSaved };
      if (isSaved) allowed.set(last.id, [last.config]);
      else allowed.get(last.id)?.push(last.config);
      seen[isSaved ? "saved" : "notSaved"]++;
    }

    async function reload() {
      await page.reload();
      await editor.ready();
      await editor.choose("Try");
      seen.reloads++;
      if (last.isSaved) expect(await editor.previewConfig()).toEqual(last.config);
      const stored = await storedPickers(page);
      const find = (id) => stored.find((picker) => picker.id === id);
      for (const [id, states] of allowed) expect(states).toContainEqual(find(id)?.config);
      for (const { id, config } of replaced) {
        expect([find(id), ...find(id).versions].some((kept) => isDeepStrictEqual(kept.config, config))).toBe(true);
      }
    }

    const edit = (step) =>
      editor.rows
        .first()
        .getAttribute("aria-label")
        .then((label) => editor.rename(label, `Edit ${step}`));
    const actions = [
      edit,
      edit,
      reload,
      reload,
      async (step) => {
        await editor.rows.first().click();
        await editor.setOption("item.image", noise(`${step % 3}`));
      },
      async (step) => {
        if (last.isSaved) replaced.push(last);
        await transfer.paste(`List ${step}\nOther ${step}`);
        await transfer.finish();
      },
      async (step) => {
        await transfer.choose(
          `picker ${step}.json`,
          JSON.stringify({ items: [{ label: `File ${step}`, image: noise("0") }] }),
        );
        await transfer.finish(/^(Import|Open) /);
      },
      async (step) => {
        await pickers.show();
        await pickers.titles.nth(step % (await pickers.titles.count())).click();
        await expect(pickers.dialog).toBeHidden();
      },
      (step) => setFault(["full", "no uploads", "late"][step % 3]),
      async () => {
        await setFault("");
        // As when the tab is hidden: whatever waits is tried again.
        await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
        await expect(editor.banner).toBeHidden();
      },
    ];

    await observe();
    const plan = fc.sample(fc.noBias(fc.nat(actions.length - 1)), { seed, numRuns: STEPS });
    for (const [step, index] of plan.entries()) {
      await actions[index](step);
      await observe();
    }
    await reload();
    expect(Math.min(...Object.values(seen), replaced.length, allowed.size - 1)).toBeGreaterThan(0);
  });
}

test("changes to different things all survive, from the JSON view, Import and another tab", async ({
  editor,
  page,
  context,
  transfer,
}) => {
  test.slow();
  const labels = ["Fig", "Plum", "Lime", "Pear"];
  await editor.openDraft({ items: labels });
  const second = new EditorPage(await context.newPage(), editor.site);
  await second.open();
  const captions = new Map(labels.map((label) => [label, undefined]));
  const wanted = () => [...captions].map(([label, caption]) => (caption ? { label, caption } : label));

  async function caption(tab, label, text) {
    await tab.row(label).click();
    await tab.setOption("item.caption", text);
    captions.set(label, text);
    await tab.config();
  }

  /** Each begins a change, lets `meanwhile` make another, and then ends its own. */
  const slowChanges = [
    async (label, step, meanwhile) => {
      const items = wanted().with(labels.indexOf(label), { label, caption: `Typed ${step}` });
      for (const ending of [" fault", ""]) {
        await editor.openTab("JSON");
        await page.getByRole("textbox", { name: "Config as JSON" }).fill(JSON.stringify({ items }) + ending);
        await editor.openTab("List");
        await editor.config();
        if (ending) await meanwhile(step % 2 ? editor : second, true);
      }
      captions.set(label, `Typed ${step}`);
    },
    async (_label, step, meanwhile) => {
      await transfer.paste(`New ${step}\nOther ${step}`);
      await editor.choose("Add to the items");
      await meanwhile(second, step % 2);
      await transfer.finish();
      captions.set(`New ${step}`, undefined).set(`Other ${step}`, undefined);
    },
    async (label, step, meanwhile) => {
      await meanwhile(second, false);
      await caption(editor, label, `Late ${step}`);
    },
  ];

  await second.page.evaluate(() => {
    const { postMessage } = BroadcastChannel.prototype;
    BroadcastChannel.prototype.postMessage = function (news) {
      if (window.isHeard) postMessage.call(this, news);
    };
  });
  const twoLabels = fc.shuffledSubarray(labels, { minLength: 2, maxLength: 2 });
  for (const [step, [mine, theirs]] of fc.sample(twoLabels, { seed: 3, numRuns: 6 }).entries()) {
    await slowChanges[step % 3](mine, step, async (tab, isHeard) => {
      await second.page.evaluate((value) => Object.assign(window, { isHeard: value }) && null, isHeard);
      await caption(tab, theirs, `Meanwhile ${step}`);
    });
    await expect.poll(async () => (await editor.config()).items).toEqual(wanted());
    await expect.poll(async () => (await second.previewConfig()).items).toEqual(wanted());
    await expect(page.getByRole("button", { name: "Use the other change" })).toBeHidden();
  }
});
