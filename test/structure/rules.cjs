// The structure that docs/architecture.md describes. Imports of types count like any other.

/** From the top: a folder may import only those below its own line. */
const TOP = ["editor|cli|wordpress|vite|react", "advice", "markup", "lists", "widget", "schema"];
/** From the top: a folder may import those on its own line and below. */
const CORE = ["form|input|view|load", "paint", "labels", "scene", "look", "model|physics", "compat", "dom"];
const EDITOR = [
  "shell",
  "items|inspector|preview|json|advice|templates|import|export|storage|host|pickers|languages|looks",
  "controls|source|ui",
  "document",
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** Files directly in the root are above every folder. */
const layers = (root, lines) => [
  ...lines.map((line, index) =>
    forbid(
      `${root}-imports-run-down`,
      { path: `^${root}/(${line})/` },
      { path: `^${root}/`, pathNot: `^${root}/(${lines.slice(index).join("|")})/|\\.svg` },
    ),
  ),
  forbid(`${root}-folder-has-a-layer`, { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${lines.join("|")})/` }, {}),
];

module.exports = {
  forbidden: [
    forbid(
      "no-circle-of-files",
      { pathNot: "^schema/generated/" },
      { circular: true, viaOnly: { pathNot: "^schema/generated/" } },
    ),
    {
      ...forbid("no-circle-of-folders", { path: "^(widget|editor|cli|advice|lists|markup)/" }, { circular: true }),
      scope: "folder",
    },
    forbid("no-unresolved-import", {}, { couldNotResolve: true, path: "^\\." }),
    ...layers("widget/core", CORE),
    ...layers("editor", EDITOR),
    forbid(
      "features-do-not-import-each-other",
      { path: "^widget/features/([^/]+)/" },
      { path: "^widget/features/", pathNot: "^widget/features/$1/" },
    ),
    forbid("the-core-knows-no-feature", { path: "^widget/core/" }, { path: "^widget/features/" }),
    forbid(
      "others-use-the-widget-entry-files",
      { pathNot: "^widget/" },
      {
        path: "^widget/",
        pathNot: "^widget/(index|editor-look|editor-labels|editor-base|editor-source|for-markup)\\.ts$",
      },
    ),
    ...TOP.flatMap((line, index) =>
      line.split("|").map((folder) =>
        forbid(
          `${folder}-imports-run-down`,
          { path: `^${folder}/` },
          {
            path: `^(${TOP.slice(0, index + 1).join("|")})/`,
            // The block talks to the editor in its frame, and the Vite plugin reads files as the command does.
            pathNot: `^${folder}/|^editor/host/protocol\\.ts$|^cli/for-vite\\.ts$`,
          },
        ),
      ),
    ),
    forbid(
      "shared-folders-have-no-jsx",
      { path: "^(advice|lists|markup)/" },
      { path: "\\.tsx$|^node_modules/@?preact" },
    ),
    forbid(
      "only-collisions-know-planck",
      { pathNot: "^widget/core/physics/(collisions|bubble)\\.ts$" },
      { path: "^node_modules/planck/" },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: "node_modules" } },
};
