import type { Changes, Line } from "./changes.ts";

/** Lines under one heading. The whole still fits a comment on a pull request. */
const MOST_LINES = 100;

/** Inside a code span, nothing is a link, a tag or a mention. */
export function code(text: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
  const inside = text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  return /^[` ]|[` ]$/.test(inside) ? `${fence} ${inside} ${fence}` : `${fence}${inside}${fence}`;
}

function section(title: string, lines: Line[]): string[] {
  const bullets = lines.slice(0, MOST_LINES).map((parts) => parts.map((part, at) => (at % 2 ? code(part) : part)));
  if (lines.length > MOST_LINES) bullets.push([`And ${(lines.length - MOST_LINES).toLocaleString("en")} more.`]);
  return lines.length > 0 ? [`### ${title}`, bullets.map((parts) => `- ${parts.join("")}`).join("\n")] : [];
}

/** The paragraphs on one picker; none if nothing changed. */
export function describeChanges({ answers, visitors }: Changes): string[] {
  return [...section("Stored answers", answers), ...section("Visitors", visitors)];
}
