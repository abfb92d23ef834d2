import { resolveSettings } from "../../schema/defaults.ts";
import { walkItems } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import type { Need } from "../core/registry.ts";
import { button } from "./button/needed.ts";
import { field } from "./field/needed.ts";
import { filter } from "./filter/needed.ts";
import { finishes } from "./finishes/needed.ts";
import { font } from "./font/needed.ts";
import { handover } from "./handover/needed.ts";
import { header } from "./header/needed.ts";
import { languages } from "./languages/needed.ts";
import { links } from "./links/needed.ts";
import { love } from "./love/needed.ts";
import { memory } from "./memory/needed.ts";
import { pictures } from "./pictures/needed.ts";
import { plain } from "./plain/needed.ts";
import { removal } from "./removal/needed.ts";
import { results } from "./results/needed.ts";
import { search } from "./search/needed.ts";
import { summary } from "./summary/needed.ts";
import { tag } from "./tag/needed.ts";
import { trees } from "./trees/needed.ts";
import { validator } from "./validator/needed.ts";
import { webgl } from "./webgl/needed.ts";

const NEEDS: Record<string, Need> = {
  validator,
  tag,
  handover,
  plain,
  field,
  languages,
  results,
  love,
  trees,
  removal,
  links,
  memory,
  header,
  search,
  filter,
  summary,
  button,
  font,
  pictures,
  finishes,
  webgl,
};

export const FEATURE_NAMES = Object.keys(NEEDS);

/** How a picker stands in its page: the element's attributes, and three facts that no attribute states. */
export type Attributes = {
  src?: string;
  for?: string;
  renderer?: string | null;
  /** A script tag with `data-config` or `data-for` makes the element. */
  tag?: boolean;
  /** The element holds markup that shows before the script arrives. */
  markup?: boolean;
  /** The config has not been validated, or may change later. */
  unchecked?: boolean;
};

/** The names of the features that a picker needs. The widget starts only these, so a fitted script lacks nothing. */
export function neededFeatures(config: Config, attributes: Attributes = {}): string[] {
  const itemKeys = new Set<string>();
  walkItems(config.items, (item) => {
    for (const key in item) if (item[key as "label"]) itemKeys.add(key);
  });
  const usage = { ...resolveSettings(config, false), configKeys: new Set(Object.keys(config)), itemKeys, attributes };
  return FEATURE_NAMES.filter((name) => NEEDS[name]?.(usage));
}
