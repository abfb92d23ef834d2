/** Any link to a Google Sheet as the address of that tab's CSV. Other addresses stay as they are. */
export function csvAddress(url: string): string {
  const [, sheet, isPublished] =
    /^(https:\/\/docs\.google\.com\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?[\w-]+)(?![\w-]|.*[=:][ct]sv)/.exec(url) ?? [];
  const tab = /gid=\d+/.exec(url);
  return sheet ? `${sheet}/${isPublished ? "pub?output" : "export?format"}=csv${tab ? `&${tab}` : ""}` : url;
}
