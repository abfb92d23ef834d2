// The Apps Script that keeps answers in a Google sheet, and counts them.

export interface SheetScriptOptions {
  sheetId: string;
  /** The names that are sent, one for each column. The first holds the choices. */
  names: string[];
  /** What the button puts between choices, if it sends them as one text. */
  join: string | null;
  /** Counts are public, so they are given only to a picker that shows results. */
  givesCounts: boolean;
  /** The ids that may be counted, where visitors can add words that must not become public. */
  countable: string[] | null;
  /** Each parent that only opens, with the ids under it. */
  groups: [parent: string, ids: string[]][];
}

/** The id in a sheet's link, or the id alone. */
export function sheetIdOf(typed: string): string | undefined {
  const text = typed.trim();
  // A link of "Publish to web", /d/e/…, holds another kind of id.
  return /\/spreadsheets\/(?:u\/\d+\/)?d\/([\w-]{20,})/.exec(text)?.[1] ?? /^[\w-]{30,}$/.exec(text)?.[0];
}

export function sheetScript({ sheetId, names, join, givesCounts, countable, groups }: SheetScriptOptions): string {
  return String.raw`const SHEET_ID = ${JSON.stringify(sheetId)};
const NAMES = ${JSON.stringify(names)};
const JOIN = ${JSON.stringify(join)};
// With true, anyone who has the web app's address can read the counts.
const GIVES_COUNTS = ${givesCounts};
// With a list, only these are counted, so that visitors' own words stay private.
const COUNTABLE = ${JSON.stringify(countable)};
// A parent that only opens counts once for each voter who chose anything under it.
const GROUPS = ${JSON.stringify(groups)};
// Counts are kept for this long, so a row that you edit or delete shows after that.
const CACHE_SECONDS = 60;

function doPost(e) {
  const sent = (name) => (e.parameters[name] || []).flatMap((text) => (JOIN ? text.split(JOIN) : text)).filter(Boolean);
  if (sent(NAMES[0]).length === 0) return reply({ ok: false, error: "No choice came under the name " + NAMES[0] + "." });
  return inTurn(() => {
    const sheet = answers();
    if (sheet.getLastRow() === 0) sheet.appendRow(["Time", ...NAMES.map((name) => "'" + name)]);
    // The apostrophe keeps an answer from being run as a formula.
    sheet.appendRow([new Date(), ...NAMES.map((name) => "'" + sent(name).map(quote).join(", "))]);
    SpreadsheetApp.flush();
    if (!GIVES_COUNTS) return reply({ ok: true });
    const tally = cached();
    return show(keep(tally ? add(tally, sent(NAMES[0])) : countSheet()));
  });
}

function doGet() {
  if (!GIVES_COUNTS) return reply({ ok: true });
  return show(cached() || inTurn(() => cached() || keep(countSheet())));
}

function inTurn(task) {
  const lock = LockService.getScriptLock();
  lock.waitLock(12000);
  try {
    return task();
  } finally {
    lock.releaseLock();
  }
}

function add(tally, ids) {
  const parents = GROUPS.filter(([, under]) => ids.some((id) => under.includes(id))).map(([parent]) => parent);
  tally.voters++;
  for (const id of new Set([...ids, ...parents])) {
    if (!COUNTABLE || COUNTABLE.includes(id)) tally.counts.set(id, (tally.counts.get(id) || 0) + 1);
  }
  return tally;
}

function countSheet() {
  const tally = { counts: new Map(), voters: 0, until: Date.now() + CACHE_SECONDS * 1000 };
  for (const [time, cell] of answers().getDataRange().getValues()) {
    // Only the row of headings has no time.
    if (typeof time === "object" && cell !== "") add(tally, split(String(cell)));
  }
  return tally;
}

function cached() {
  const tally = JSON.parse(CacheService.getScriptCache().get("tally") || "null");
  return tally && tally.until > Date.now() ? { ...tally, counts: new Map(tally.counts) } : null;
}

function keep(tally) {
  const cache = CacheService.getScriptCache();
  try {
    cache.put("tally", JSON.stringify({ ...tally, counts: [...tally.counts] }), CACHE_SECONDS);
  } catch (tooLarge) {
    // The cache holds 100 kB. The answer is stored, so this must not fail.
    cache.remove("tally");
  }
  return tally;
}

const show = ({ counts, voters }) => reply({ counts: Object.fromEntries(counts), voters });
// A web app has no active spreadsheet.
const answers = () => SpreadsheetApp.openById(SHEET_ID).getSheets()[0];
const reply = (body) => ContentService.createTextOutput(JSON.stringify(body)).setMimeType(ContentService.MimeType.JSON);

// A choice that holds a comma stands in quotation marks.
const quote = (id) => (/[,"]|^\s|\s$/.test(id) ? '"' + id.replace(/"/g, '""') + '"' : id);
const split = (cell) =>
  (cell.match(/"(?:[^"]|"")*"|[^,\s][^,]*/g) || []).map((id) => (id[0] === '"' ? id.slice(1, -1).replace(/""/g, '"') : id));
`;
}
