// The widget's reasons are short and meant for a console. These are for someone who has just pasted a link.

const isSheet = (url: string): boolean => /^https?:\/\/docs\.google\.com\/.*spreadsheets\//i.test(url);

const NOT_PUBLISHED =
  "This sheet is not published, or its link is incomplete. In Google Sheets, choose File, Share, Publish to web, press Publish, and paste the link that appears.";
const FROM_DISK = " Google may also refuse an editor that was opened from a file.";

const PLAIN: [RegExp, string][] = [
  [/^the request timed out/, "The address did not answer in 15 seconds. Try again."],
  [
    /^the request failed.*CORS/,
    "The address could not be read. Check it and your connection. If it opens in a tab, its server does not let other sites read it: it must send the CORS header Access-Control-Allow-Origin.",
  ],
  [/HTML page/, "This address gives a web page or another kind of file. Use the address of the CSV or JSON itself."],
  [/^SyntaxError/, "The reply starts like JSON, but is not valid JSON."],
  [/has no list/, "There is no list in this JSON, or none at the place that was chosen."],
  [/has no items/, "The list has no items. Its first row names the columns, and each row below is one bubble."],
  [/2,000 items/, "The list has more than 2,000 rows, which is the most that a picker takes."],
  [/levels of children/, "The list has more than 4 levels of children, which is the most that a picker takes."],
];

export function sentence(reason: string): string {
  const text = reason
    .replace(/^it /, "The list ")
    .replace("check source.columns", "choose another under Columns")
    .replace(", without quotes", "");
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function explainFault(reason: string, url: string): string {
  // Google answers for such a sheet with a login page, which no other site may read.
  if (isSheet(url) && /^the request failed|status 4[01]\d|HTML page/.test(reason)) {
    if (!navigator.onLine) return "You are offline. Try again when you are connected.";
    return NOT_PUBLISHED + (location.protocol === "file:" ? FROM_DISK : "");
  }
  return PLAIN.find(([pattern]) => pattern.test(reason))?.[1] ?? sentence(reason);
}
