import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { serviceNamed } from "../../../markup/services.ts";
import { resolveSettings } from "../../../schema/defaults.ts";
import { entriesOf } from "../../../widget/features/button/entries.ts";

const ID = "1AbC-dEf_0123456789abcdefghijklmnopqrstuvwxy";
const { write } = serviceNamed("Google Sheets").companion;

/** Runs the script as a web app, which has no active spreadsheet. Cells are read as Sheets reads typed text. */
function deploy(config) {
  const rows = [];
  const cache = new Map();
  const clock = { now: 0, reads: 0 };
  let locks = 0;
  const read = (cell) => {
    if (typeof cell !== "string") return cell;
    if (/^[=+@-]/.test(cell)) throw new Error(`${cell} would run as a formula.`);
    return cell[0] === "'" ? cell.slice(1) : /^\d+$/.test(cell) ? Number(cell) : cell;
  };
  const sheet = {
    getLastRow: () => rows.length,
    appendRow: (cells) => rows.push(cells.map(read)),
    getDataRange() {
      clock.reads++;
      return { getValues: () => (rows.length > 0 ? rows : [[""]]) };
    },
  };
  const app = {
    SpreadsheetApp: { openById: (id) => (id === ID ? { getSheets: () => [sheet] } : null), flush() {} },
    LockService: { getScriptLock: () => ({ waitLock: () => locks++, releaseLock: () => locks-- }) },
    Date: Object.assign(class extends Date {}, { now: () => clock.now }),
    CacheService: {
      getScriptCache: () => ({
        get: (key) => cache.get(key) ?? null,
        remove: (key) => cache.delete(key),
        put(key, text) {
          if (text.length > 100_000) throw new Error("Argument too large: value");
          cache.set(key, text);
        },
      }),
    },
    ContentService: {
      MimeType: { JSON: "json" },
      createTextOutput: (text) => ({ setMimeType: () => JSON.parse(text) }),
    },
  };
  runInNewContext(write(config, `https://docs.google.com/spreadsheets/d/${ID}/edit#gid=0`), app);
  function vote(value, loved = []) {
    const parameters = {};
    for (const [name, text] of entriesOf(resolveSettings(config, false), { name: "", value, loved })) {
      parameters[name] = [...(parameters[name] ?? []), text];
    }
    const reply = app.doPost({ parameters });
    expect(locks).toBe(0);
    return reply;
  }
  return { rows, clock, vote, get: () => app.doGet() };
}

test("every vote is counted once under its id, in the reply to a post and to a get", () => {
  const ids = ["Jazz", "Salt, pepper", "=1+1", '"Hi" there', "007", " padded ", "__proto__", "東京", "'80s", "a\nb"];
  fc.assert(
    fc.property(fc.array(fc.subarray(ids, { minLength: 1 })), (votes) => {
      const sheet = deploy({ items: ids, results: {}, action: { url: "/", method: "post" } });
      const counts = ids
        .map((id) => [id, votes.filter((vote) => vote.includes(id)).length])
        .filter(([, count]) => count);
      const wanted = { counts: Object.fromEntries(counts), voters: votes.length };
      expect(votes.map((vote) => sheet.vote(vote)).at(-1) ?? wanted).toEqual(wanted);
      expect(sheet.get()).toEqual(wanted);
      sheet.clock.now += 60_000;
      expect(sheet.get(), "counted afresh").toEqual(wanted);
    }),
    { seed: 7, numRuns: 30 },
  );
});

test("a row has the choices, the loves and the fixed fields, and own words are kept but never counted", () => {
  const action = { url: "/", method: "post", join: ", ", fields: { poll: "=spring" } };
  const sheet = deploy({
    items: ["A", "B"],
    selection: { levels: 2 },
    interaction: { add: true },
    results: {},
    action,
  });
  expect(sheet.vote(["A", "secret"], ["A"])).toEqual({ counts: { A: 1 }, voters: 1 });
  expect(sheet.vote([])).toMatchObject({ ok: false });
  expect(sheet.rows.map((row) => row.slice(1))).toEqual([
    ["choices", "choices-loved", "poll"],
    ["A, secret", "A", "=spring"],
  ]);
});

test("a picker with no results makes no counts public, and the script needs the sheet's link", () => {
  const sheet = deploy({ items: ["A"], action: { url: "/", method: "post" } });
  expect([sheet.vote(["A"]), sheet.get(), sheet.rows.length]).toEqual([{ ok: true }, { ok: true }, 2]);
  expect(() => write({ items: [] }, "my sheet")).toThrow(/copy its link/);
});

test("a room's votes read the sheet once a minute, and a parent counts each voter once", () => {
  const items = [{ label: "Rock", children: ["Punk", "Metal"] }, "Jazz"];
  const sheet = deploy({ items, selection: { parents: "open" }, results: {}, action: { url: "/", method: "post" } });
  for (let voter = 0; voter < 100; voter++) {
    sheet.vote(voter < 30 ? ["Punk", "Metal"] : ["Jazz"]);
    sheet.get();
  }
  expect([sheet.get(), sheet.clock.reads]).toEqual([
    { counts: { Rock: 30, Punk: 30, Metal: 30, Jazz: 70 }, voters: 100 },
    1,
  ]);
  sheet.rows.splice(1);
  sheet.clock.now += 60_000;
  expect(sheet.vote(["Jazz"]), "after the owner has deleted rows").toEqual({ counts: { Jazz: 1 }, voters: 1 });
});

test("counts that are too large for the cache are still right", () => {
  const items = Array.from({ length: 600 }, (_, at) => `${at}`.padEnd(200, "x"));
  const sheet = deploy({ items, results: {}, action: { url: "/", method: "post" } });
  expect([[items[0]], items, [items[0]]].map((vote) => sheet.vote(vote).counts[items[0]])).toEqual([1, 2, 3]);
});
