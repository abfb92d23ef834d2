import { count } from "../../lists/wording.ts";
import { attribute, escapeHtml, inertJson, inertScript } from "../../markup/inert.ts";
import { walkItems } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import type { Line } from "../diff/changes.ts";
import styles from "./page.css?raw";
import { runPreviewPage } from "./page-script.ts";

/** A file's picker, or with no config, its faults. */
export interface Shown {
  path: string;
  config?: Config;
  notes: string[];
  earlier?: Earlier;
}

/** The same file in a commit, and what has changed since. */
export interface Earlier extends Shown {
  ref: string;
  changes: Line[];
}

export const GENERATOR = '<meta name="generator" content="bubble-picker preview">';

/** Whatever a config holds, the browser then asks no server for anything. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; " +
  "font-src data: blob:; connect-src data:; form-action 'none'; base-uri 'none'";

function factsOf({ items, selection = {} }: Config): string[] {
  let total = 0;
  walkItems(items, () => total++);
  const { min, max } = selection;
  const limit =
    min && max ? (min === max ? `${max}` : `${min} to ${max}`) : max ? `up to ${max}` : min && `${min} or more`;
  return [count(total, "item"), ...(limit ? [`choose ${limit}`] : [])];
}

function languageMenu({ translations = {} }: Config): string {
  const options = Object.keys(translations).map((tag) => `<option>${escapeHtml(tag)}</option>`);
  return options.length > 0
    ? `<select aria-label="Language"><option value="">Own words</option>${options.join("")}</select>`
    : "";
}

function section({ config, notes }: Shown, title: string, id?: string): string {
  const list = notes.map((note) => `<li>${escapeHtml(note)}</li>`).join("");
  const facts = config ? factsOf(config).join(" · ") : "cannot be shown";
  // A picker that shows its question needs no second copy of it.
  const question = config?.label && !config.layout?.showLabel ? `<h3 dir="auto">${escapeHtml(config.label)}</h3>` : "";
  const stage = config
    ? `<div class="stage">${question}<bubble-picker lang=""></bubble-picker></div>
<script type="application/json">${inertJson(JSON.stringify(config))}</script>
<output></output>`
    : "";
  return `<section${attribute("id", id)}${config ? "" : ' class="faulty"'}>
<header><h2>${escapeHtml(title)}</h2><p>${facts}</p>${config ? languageMenu(config) : ""}</header>
${stage}${list && `<ul>${list}</ul>`}
</section>`;
}

function entry(shown: Shown, index: number): string {
  const { path, earlier } = shown;
  const id = `picker-${index + 1}`;
  if (!earlier) return section(shown, path, id);
  const sentences = earlier.changes.map((parts) =>
    parts.map((part, at) => (at % 2 ? `<code>${escapeHtml(part)}</code>` : escapeHtml(part))).join(""),
  );
  const changes =
    sentences.length > 0 ? `<ul tabindex="0"><li>${sentences.join("</li><li>")}</li></ul>` : "<p>Unchanged</p>";
  const before = earlier.config || earlier.notes.length > 0 ? section(earlier, `In ${earlier.ref}`) : "";
  return `<article class="pair" id="${id}">
<header><h2>${escapeHtml(path)}</h2>${changes}</header>
${before}${section(shown, "Now")}
</article>`;
}

function radios(name: string, legend: string, labels: string[]): string {
  const inputs = labels.map(
    (label, at) =>
      `<label><input type="radio" name="${name}" value="${label.toLowerCase()}"${at ? "" : " checked"}>${label}</label>`,
  );
  return `<fieldset aria-label="${legend}">${inputs.join("")}</fieldset>`;
}

/** `script` is the widget, and `notices` the licences of what it bundles. */
export function makePreviewPage(shown: Shown[], script: string, notices: string): string {
  const links = shown.map(({ path }, index) => `<a href="#picker-${index + 1}">${escapeHtml(path)}</a>`);
  const title = shown.length === 1 ? (shown[0]?.path ?? "") : count(shown.length, "picker");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview: ${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<header>
<div><h1>Bubble Picker preview</h1><p>Try ${shown.length > 1 ? "each picker" : "it"}. Nothing is sent or stored.</p></div>
${radios("width", "Width", ["Wide", "Phone"])}
${radios("scheme", "Colour scheme", ["Auto", "Light", "Dark"])}
${shown.length > 2 ? `<nav aria-label="Files">${links.join("")}</nav>` : ""}
</header>
<main>
${shown.map(entry).join("\n")}
</main>
<footer><details><summary>Licences</summary><pre>${escapeHtml(notices)}</pre></details></footer>
<script>${inertScript(script)}</script>
<script type="module">(${runPreviewPage})()</script>
</body>
</html>
`;
}
