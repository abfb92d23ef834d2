import { idOf, walkItems } from "./items.ts";
import { problem, show } from "./problem.ts";
import type { Config, Fill, Problem } from "./types.ts";
import { isActionUrl, isAllowedUrl, isFileUrl, isIconUrl, isLinkUrl, isWellFormed, schemeOf } from "./urls.ts";

/** The rules that a JSON Schema cannot state, for a config that has passed the schema. */
export function checkConsistency(config: Config, report: (found: Problem) => void): void {
  const contradiction = (path: string, rest: string, fatal?: boolean): void =>
    report(problem("contradiction", path, rest, fatal));

  const checkStops = (fill: Fill | undefined, path: string): void => {
    if (typeof fill !== "object" || !fill.stops) return;
    const { stops, colors } = fill;
    if (stops.length !== colors.length || stops.some((stop, index) => stop < (stops[index - 1] ?? 0))) {
      contradiction(
        `${path}.stops`,
        `is [${stops.join(", ")}]; use ${colors.length} rising stops, one for each colour`,
      );
    }
  };

  const checkUrl = (
    url: string | null | undefined,
    path: string,
    isAllowed = isAllowedUrl,
    kinds = "http(s), relative, data:image or blob:",
  ): void => {
    if (!url || isAllowed(url)) return;
    const scheme = schemeOf(url);
    // A drive letter reads as a scheme.
    const what = scheme.length > 1 ? `uses ${show(`${scheme}:`)}` : "is a path on one computer";
    report(problem("refused-url", path, `${what}, which is refused; use an ${kinds} address`));
  };

  const checkDestination = (
    url: string | null | undefined,
    path: string,
    isAllowed: typeof isLinkUrl,
    kinds: string,
  ): void => {
    if (url && isAllowed(url) && !isWellFormed(url)) {
      report(
        problem("invalid-value", path, `is ${show(url)}; use a whole address, such as "https://example.com/next"`),
      );
    } else checkUrl(url, path, isAllowed, kinds);
  };

  const pathsById = new Map<string, string>();
  let preselected = 0;
  walkItems(config.items, (item, path) => {
    const id = idOf(item);
    const first = pathsById.get(id);
    if (first) {
      const rest = `repeats the id ${show(id)} of ${first}; give one of them an "id" of its own`;
      report(problem("duplicate-id", item.id ? `${path}.id` : path, rest));
    } else pathsById.set(id, path);
    if (item.selected) preselected++;
    checkStops(item.gradient, `${path}.gradient`);
    checkUrl(item.image, `${path}.image`);
    if (item.icon && isIconUrl(item.icon)) checkUrl(item.icon, `${path}.icon`);
    checkDestination(item.href, `${path}.href`, isLinkUrl, "http(s), relative, mailto: or tel:");
  });
  // Not fatal, as the item may arrive live.
  walkItems(config.items, ({ related }, path) =>
    related?.forEach((id, index) => {
      const rest = `is ${show(id)}, but no item has that id; correct it or remove it`;
      if (!pathsById.has(id)) report(problem("unknown-id", `${path}.related[${index}]`, rest, false));
    }),
  );
  checkUrl(config.theme?.fontFile, "theme.fontFile", isFileUrl, "http(s), relative, data: or blob:");
  checkDestination(config.results?.url, "results.url", isFileUrl, "http(s), relative or data:");
  const { action = {} } = config;
  const addresses = { extends: config.extends, "source.url": config.source?.url, "action.url": action.url };
  for (const [path, url] of Object.entries(addresses)) checkDestination(url, path, isActionUrl, "http(s) or relative");
  // Not fatal, so that a button can be made one option at a time.
  if (!action.url && Object.keys(action).some((key) => key !== "url")) {
    report(problem("missing-key", "action.url", 'is missing, so there is no button; add "url": "/thanks"', false));
  }
  const narrowTheme = config.narrow?.theme;
  if (narrowTheme?.fontFile) contradiction("narrow.theme.fontFile", "cannot change with the width; use theme.fontFile");
  for (const [path, theme] of [
    ["theme", config.theme],
    ["theme.dark", config.theme?.dark],
    ["narrow.theme", narrowTheme],
    ["narrow.theme.dark", narrowTheme?.dark],
  ] as const) {
    checkStops(theme?.panel, `${path}.panel`);
    for (const [index, fill] of theme?.palette?.entries() ?? []) checkStops(fill, `${path}.palette[${index}]`);
  }

  const { min = 0, max } = config.selection ?? {};
  const count = pathsById.size;
  if (max && preselected > max) {
    contradiction("selection.max", `is ${max}, but ${preselected} items start selected; raise it or select fewer`);
  }
  if (max && min > max) contradiction("selection.min", `is ${min}, above selection.max; use ${max} at most`);
  // Not fatal, as more items may arrive live; a config with none is plainly waiting for them.
  else if (count && min > count) {
    contradiction("selection.min", `is ${min}, above the number of items; use ${count} at most, or add items`, false);
  }
}
