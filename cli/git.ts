// Files as they were in a commit.
import { execFileSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { MAX_FILE_BYTES } from "../schema/limits.ts";
import { type ReadFile, readBytes } from "./config-file.ts";
import { Refusal, WRONG_USE } from "./exit.ts";

export interface Commit {
  read: ReadFile;
  has(path: string): boolean;
  /** The paths, from `folder`, of all files below it. */
  list(folder: string): string[];
}

function git(cwd: string, ...args: string[]): Buffer | undefined {
  try {
    return execFileSync("git", args, { cwd, stdio: ["ignore", "pipe", "ignore"], maxBuffer: 5 * MAX_FILE_BYTES });
  } catch {
    return undefined;
  }
}

/** Follows links as far as the path still exists. */
const realPath = (path: string): string =>
  existsSync(path) || dirname(path) === path ? realpathSync(path) : join(realPath(dirname(path)), basename(path));

/** `ref` in the repository of the current folder, or undefined if git knows no such commit. */
export function findCommit(ref: string): Commit | undefined {
  const ask = (...args: string[]): string | undefined =>
    git(".", "rev-parse", ...args)
      ?.toString()
      .trim();
  const [root, id] = [ask("--show-toplevel"), ask("--verify", "--end-of-options", `${ref}^{commit}`)];
  if (!root || !id) return;
  const names = new Set(`${git(root, "ls-tree", "-r", "-z", "--name-only", id)}`.split("\0"));
  const nameOf = (path: string): string => relative(root, realPath(resolve(path))).replaceAll(sep, "/");
  return {
    has: (path) => names.has(nameOf(path)),
    list(folder) {
      const start = nameOf(folder) && `${nameOf(folder)}/`;
      return [...names].flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []));
    },
    read(path) {
      const name = nameOf(path);
      // With filters, the bytes are those of a checkout: its line ends, and a picture in place of an LFS pointer.
      const bytes = names.has(name) && git(root, "cat-file", "--filters", `${id}:${name}`);
      if (bytes) return bytes;
      // No commit has a base that was installed, or that lies outside.
      if (name.startsWith("../") || git(root, "check-ignore", "--", name)) return readBytes(path);
      throw new Error(`it is not in ${ref}`);
    },
  };
}

export const noCommit = (what: string): Refusal =>
  new Refusal(`${what} of this git repository. In CI, fetch the history first.`, WRONG_USE);
