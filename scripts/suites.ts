// What the browser tests need from the machine, and which of them it may leave out.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { findOnPath, installDebianPackages } from "./debian.ts";
import { installEngine, whyNoEngine } from "./find-browser.ts";
import { findWordPress, installWordPress } from "./find-wordpress.ts";
import { fromRoot } from "./paths.ts";

/** Each folder of test/browser is a Playwright project of the same name, and runs in Chromium. */
export const BROWSER_PROJECTS = readdirSync(fromRoot("test/browser")).filter((name) => !/^(support$|\.)/.test(name));

export interface Suite {
  /** Its project in playwright.config.ts. */
  project: string;
  title: string;
  install(): void;
  /** Undefined where it can run. */
  whyNot(): string | undefined;
}

export const OPTIONAL_SUITES: Suite[] = [
  {
    project: "cross-browser-firefox",
    title: "Firefox",
    install: () => installEngine("firefox"),
    whyNot: () => whyNoEngine("firefox"),
  },
  {
    project: "cross-browser-webkit",
    title: "WebKit",
    install: () => installEngine("webkit"),
    whyNot: () => whyNoEngine("webkit"),
  },
  {
    project: "wordpress",
    title: "WordPress",
    install: installWordPress,
    whyNot() {
      const found = findWordPress();
      return typeof found === "string" ? found : undefined;
    },
  },
];

/** Installs PHP_CodeSniffer if need be, and says whether it is there. */
export function installPhpcs(): boolean {
  if (!findOnPath(["phpcs"])) installDebianPackages(["php-codesniffer"]);
  return findOnPath(["phpcs"]) !== undefined;
}

function hasFonts(...patterns: string[]): boolean {
  return patterns.every((pattern) => spawnSync("fc-list", [pattern], { encoding: "utf8" }).stdout);
}

/** For each Debian package, whether this machine has what the label and print tests want from it. */
const TOOLS: Record<string, () => boolean> = {
  fontconfig: () => hasFonts(":"),
  "fonts-dejavu-core": () => hasFonts(":charset=2588", "DejaVu Serif"),
  "fonts-noto-core": () => hasFonts(":lang=th", ":lang=ar"),
  // Other fonts have one form of each character for Japanese and Chinese.
  "fonts-noto-cjk": () => hasFonts("Noto Sans CJK JP"),
  "fonts-noto-color-emoji": () => hasFonts(":color=true:charset=1f7e5"),
  "poppler-utils": () => findOnPath(["pdftoppm"]) !== undefined,
};

/** Returns the Debian packages that are still lacking. */
export function installTools(): string[] {
  if (process.platform !== "linux") return [];
  const lacking = (): string[] => Object.keys(TOOLS).filter((name) => !TOOLS[name]?.());
  installDebianPackages(lacking());
  return lacking();
}
