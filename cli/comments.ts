import type { Comments } from "../schema/format.ts";
import { parseJson } from "../schema/parse.ts";

interface Span {
  path: string;
  from: number;
  start: number;
  end: number;
  members: Span[];
}

interface Comment {
  text: string;
  start: number;
  end: number;
}

/** The comments of a text that parses, in order. */
export function listComments(text: string): Comment[] {
  const comments: Comment[] = [];
  const opening = /"|\/\/[^\r\n]*|\/\*.*?\*\//gs;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    let end = opening.lastIndex;
    if (match[0] === '"') {
      // Stepped over by hand, because a pattern for a whole string overflows on millions of escapes.
      while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
      opening.lastIndex = end + 1;
    } else comments.push({ text: match[0].replace(/\r\n?/g, "\n").trimEnd(), start: match.index, end });
  }
  return comments;
}

function spanTree(text: string): Span | undefined {
  const stack: Span[] = [];
  parseJson(text, (path, from, start, end) => {
    // Members are reported before the value that holds them.
    const members = stack.splice(stack.findLastIndex((span) => span.from < start) + 1);
    stack.push({ path, from, start, end, members });
  });
  return stack[0];
}

/** Ties each comment to the value that it speaks of, so that it can follow that value to a new place. */
export function collectComments(text: string): Map<string, Comments> {
  const byPath = new Map<string, Comments>();
  const waiting = listComments(text).reverse();
  const root = waiting.length > 0 && spanTree(text);
  if (!root) return byPath;

  const isOneLine = (from: number, to: number): boolean => !/[\r\n]/.test(text.slice(from, to));
  const claim = (path: string, place: keyof Comments, belongs: (start: number, end: number) => boolean): void => {
    for (let next = waiting.at(-1); next && belongs(next.start, next.end); next = waiting.at(-1)) {
      const comments = byPath.get(path) ?? { above: [], beside: [], inside: [] };
      byPath.set(path, comments);
      comments[place].push(next.text);
      waiting.pop();
    }
  };
  const visit = (span: Span): void => {
    claim(span.path, "above", (start) => start < span.start);
    span.members.forEach((member, index) => {
      visit(member);
      const following = span.members[index + 1]?.from;
      // It shares a line with the next member, and no comma stands between them.
      const leadsNext = (end: number): boolean =>
        following !== undefined && /^[^,\r\n]*$/.test(text.slice(end, following));
      claim(
        member.path,
        "beside",
        (start, end) => start < (following ?? span.end) && isOneLine(member.end, start) && !leadsNext(end),
      );
    });
    claim(span.path, "inside", (start) => start < span.end);
  };
  visit(root);
  claim("", "beside", () => true);
  return byPath;
}
