/** A user's text in quotation marks, cut short enough for a sentence. */
export function quoted(text: string | number, limit = 40): string {
  const characters = [...String(text).slice(0, limit * 2 + 2)];
  return `“${characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text}”`;
}

/** The first few of `names`, and how many more there are. */
export function listed(names: string[], shown = 3): string {
  const rest = names.length > shown ? [`${(names.length - shown).toLocaleString("en")} more`] : [];
  return new Intl.ListFormat("en-GB").format([...names.slice(0, shown), ...rest]);
}

/** For a name such as "the pasted text" as a heading. A file's name stays as it is. */
export function capitalised(name: string): string {
  return name.replace(/^the (pasted|share) /, "The $1 ");
}

/** "1 item", "2,000 items". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function byteSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.max(1, Math.round(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
