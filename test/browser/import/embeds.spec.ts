import { randomBytes } from "node:crypto";
import { makePackedParts } from "../../../markup/packed-snippet.ts";
import { makePage } from "../../../markup/page.ts";
import { makeEmbed, makeOnePasteIn, makeSnippet } from "../../../markup/snippet.ts";
import { makeWordPressBlock } from "../../../markup/wordpress-block.ts";
import { expect, test } from "../editor/transfer-page.ts";
import { builtScript } from "../fitted-scripts/built-script.ts";

const CODE = builtScript();
const scriptUrl = "bubble-picker.js";
const configOf = (label) => ({
  label,
  items: ["</script> & 'it' {{x}}", { label: "日本", caption: "“Hi”", children: ["東京"] }],
  selection: { parents: "open" },
  translations: { de: { items: { 日本: "Japan" } } },
});

test("every form of embed code is read back", async ({ editor, transfer }) => {
  await editor.openWith({ items: ["A"] });
  const forms = {
    "first paint": (config) => makeEmbed(config, { scriptUrl, name: "q" }),
    "for a field": (config) => makeEmbed(config, { scriptUrl, field: "#q" }),
    "first paint with the script": (config) => makeOnePasteIn("paint", CODE, config, {}),
    tag: (config) => makeSnippet({ scriptUrl, config }),
    "tag with the script": (config) => makeOnePasteIn("tag", CODE, config, {}),
    parts: (config) => makePackedParts(CODE, config, {}, 50_000).parts.join("\n"),
    page: (config) => makePage(config, CODE),
    block: (config) => makeWordPressBlock(config, {}),
  };
  for (const [name, write] of Object.entries(forms)) {
    await transfer.paste(write(configOf(name)));
    await transfer.finish();
    await expect.poll(() => editor.config()).toEqual(configOf(name));
  }
  await transfer.paste('<bubble-picker><label><input type="checkbox" value="j" checked> Jazz</label></bubble-picker>');
  await transfer.finish();
  await expect.poll(() => editor.config()).toEqual({ items: [{ id: "j", label: "Jazz", selected: true }] });
});

test("parts that hold the config are read in any order, and a missing one is named", async ({ editor, transfer }) => {
  const config = {
    items: [{ label: "東京", image: `data:image/png;base64,${randomBytes(60_000).toString("base64")}` }],
  };
  const { parts } = makePackedParts(CODE, config, {}, 50_000);
  await editor.openWith({ items: ["A"] });
  await transfer.paste(parts.toSpliced(1, 1).join("\n"));
  await expect(transfer.dialog.getByRole("alert")).toContainText(`has ${parts.length} parts, and lacks part 2.`);
  await transfer.close();
  await transfer.paste(parts.toReversed().join("\n"));
  await transfer.finish();
  await expect.poll(() => editor.config()).toEqual(config);
});
