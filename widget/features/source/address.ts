/** Any link to a Google Sheet as the address of that tab's CSV. Other addresses stay as they are. */
export function csvAddress(url: string): string {
  const sheet = /^https:\/\/docs\.google\.com\/.*spreadsheets.*?\/d\/(e\/)?[\w-]+(?![\w-]|.*[=:][ct]sv)/.exec(url)?.[0];
  const tab = /gid=\d+/.exec(url);
  return sheet
    ? `${sheet}/${/\/pub|\/e\//.test(url) ? "pub?output" : "export?format"}=csv${tab ? `&${tab}` : ""}`
    : url;
}
