import { resolveSettings } from "../../schema/defaults.ts";
import { walkItems } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import type { Attributes, Need } from "../core/registry.ts";
import { analytics } from "./analytics/needed.ts";
import { avoid } from "./avoid/needed.ts";
import { button } from "./button/needed.ts";
import { display } from "./display/needed.ts";
import { drift } from "./drift/needed.ts";
import { entrances } from "./entrances/needed.ts";
import { fall } from "./fall/needed.ts";
import { field } from "./field/needed.ts";
import { filter } from "./filter/needed.ts";
import { finishes } from "./finishes/needed.ts";
import { float } from "./float/needed.ts";
import { font } from "./font/needed.ts";
import { handover } from "./handover/needed.ts";
import { header } from "./header/needed.ts";
import { languages } from "./languages/needed.ts";
import { links } from "./links/needed.ts";
import { love } from "./love/needed.ts";
import { memory } from "./memory/needed.ts";
import { narrow } from "./narrow/needed.ts";
import { once } from "./once/needed.ts";
import { pause } from "./pause/needed.ts";
import { pictures } from "./pictures/needed.ts";
import { pin } from "./pin/needed.ts";
import { plain } from "./plain/needed.ts";
import { pointer } from "./pointer/needed.ts";
import { removal } from "./removal/needed.ts";
import { results } from "./results/needed.ts";
import { rise } from "./rise/needed.ts";
import { scatter } from "./scatter/needed.ts";
import { search } from "./search/needed.ts";
import { source } from "./source/needed.ts";
import { squish } from "./squish/needed.ts";
import { stagger } from "./stagger/needed.ts";
import { summary } from "./summary/needed.ts";
import { tag } from "./tag/needed.ts";
import { throwing } from "./throwing/needed.ts";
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
  squish,
  webgl,
};

/** A script from before pastes could share a page has none of these. Beside one, they take the feature "alias". */
const NEWER_NEEDS: Record<string, Need> = {
  once,
  source,
  analytics,
  narrow,
  display,
  pin,
  pause,
  avoid,
  entrances,
  drift,
  scatter,
  float,
  rise,
  fall,
  stagger,
  pointer,
  throwing,
};

export const FEATURE_NAMES = [...Object.keys({ ...NEEDS, ...NEWER_NEEDS }), "alias"];

/** The names of the features that a picker needs. The widget starts only these, so a fitted script lacks nothing. */
export function neededFeatures(config: Config, attributes: Attributes = {}): string[] {
  // A live list may gain these columns long after its page was pasted.
  const itemKeys = new Set<string>(config.source && ["image", "href", "children"]);
  walkItems(config.items, (item) => {
    for (const key in item) if (item[key as "label"]) itemKeys.add(key);
  });
  const configKeys = new Set(Object.keys(config));
  const usages = [config, { ...config, ...config.narrow }].map((each) => ({
    ...resolveSettings(each, false),
    configKeys,
    itemKeys,
    attributes,
  }));
  const among = (needs: Record<string, Need>): string[] =>
    Object.keys(needs).filter((name) => usages.some(needs[name] as Need));
  const newer = among(NEWER_NEEDS);
  return [...among(NEEDS), ...newer, ...(newer[0] ? ["alias"] : [])];
}
