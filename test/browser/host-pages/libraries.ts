import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";

const FILES = {
  jquery: "jquery/dist/jquery.min.js",
  jqueryForm: "jquery-form/dist/jquery.form.min.js",
  jqueryValidation: "jquery-validation/dist/jquery.validate.min.js",
  rails: "@rails/ujs/app/assets/javascripts/rails-ujs.js",
  turbo: "@hotwired/turbo/dist/turbo.es2017-umd.js",
  htmx: "htmx.org/dist/htmx.min.js",
  morphdom: "morphdom/dist/morphdom-umd.min.js",
  masonry: "masonry-layout/dist/masonry.pkgd.min.js",
  aos: "aos/dist/aos.js",
};

/** Script tags for libraries as their makers publish them. */
export const libraries = (site, ...names) =>
  names
    .map((name) => site.add(`${name}.js`, readFileSync(fromRoot("node_modules", FILES[name]))))
    .map((address) => `<script src="${address}"></script>`)
    .join("");

/** How each library morphs <main> to a fresh copy of the page. They run in the page. */
export const MORPHS = {
  turbo: () => Turbo.visit(location.href, { action: "replace" }),
  htmx: () => htmx.ajax("GET", location.href, { target: "main", select: "main", swap: "outerMorph" }),
  morphdom: async () => {
    const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    morphdom(document.querySelector("main"), fresh.querySelector("main"));
  },
};

export const config = { items: ["A", "B", "C"], layout: { height: 160 } };
export const json = JSON.stringify(config);

/** The CSS painter starts sooner without a GPU, and hosts see no difference. */
export const tag = (attributes = `data-config='${json}'`, src = "bubble-picker.js") =>
  `<script src="${src}" data-name="pick" data-renderer="css" ${attributes}></script>`;

/** By keyboard, which needs no wait for the bubbles to rest. */
export async function toggle(scope, ...names) {
  for (const name of names) await scope.getByRole("checkbox", { name, exact: true }).press("Space");
}

export const entriesOf = (page, index = 0) =>
  page.evaluate((index) => `${new URLSearchParams(new FormData(document.forms[index]))}`, index);
