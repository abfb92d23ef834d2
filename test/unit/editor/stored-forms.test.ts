import fc from "fast-check";
import { expect, test } from "vitest";
import { toFileStem } from "../../../editor/document/picker-names.ts";
import { sizeRefusal } from "../../../editor/document/size-limit.ts";
import { pack, unpack } from "../../../editor/storage/packing.ts";
import { formatConfig } from "../../../schema/format.ts";
import { MAX_FILE_BYTES } from "../../../schema/limits.ts";
import { readConfig } from "../../../schema/read.ts";

test("any JSON comes back from packing as it was, with no upload left in the text", () => {
  const text = fc.tuple(
    fc.constantFrom("", "upload:", "upload::", "upload:0", "data:", `data:${"A".repeat(200)}`),
    fc.string(),
  );
  const value = fc.dictionary(
    fc.string(),
    fc.array(
      fc.oneof(
        text.map((parts) => parts.join("")),
        fc.jsonValue(),
      ),
    ),
  );
  const comesBack = (given) => {
    const uploads = [];
    const packed = pack(given, (upload) => `upload:${uploads.push(upload) - 1}`);
    expect(packed).not.toContain("A".repeat(200));
    expect(JSON.stringify(unpack(packed, (key) => uploads[key.split(":")[1]]))).toBe(JSON.stringify(given));
  };
  fc.assert(fc.property(value, comesBack), { seed: 1 });
});

test("an edit is refused at the very byte at which its file would be", () => {
  const withPicture = (length) => ({
    items: [{ label: "日本語", image: `data:image/png;base64,${"A".repeat(length)}` }],
  });
  const bytesOf = (config) => Buffer.from(formatConfig(config));
  const room = MAX_FILE_BYTES - bytesOf(withPicture(0)).length;
  const [fitting, over] = [withPicture(room), withPicture(room + 1)];
  expect([sizeRefusal(fitting), readConfig(bytesOf(fitting)).problems]).toEqual([undefined, []]);
  expect([sizeRefusal(over, fitting), readConfig(bytesOf(over)).config]).toEqual([
    expect.stringContaining("20 MB"),
    null,
  ]);
  expect(sizeRefusal(over, withPicture(room + 2))).toBeUndefined();
});

test("a name becomes a file's name in any script", () => {
  const names = ["Summer menu!", "../a\\b:c", "Kid’s ☕️ café", "日本の旅", "हिन्दी", "???"];
  expect(names.map(toFileStem)).toEqual(["summer-menu", "a-b-c", "kids-café", "日本の旅", "हिन्दी", "picker"]);
});
