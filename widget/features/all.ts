import type { Feature, Picker } from "../core/feature.ts";
import { button } from "./button/index.ts";
import { field } from "./field/index.ts";
import { filter } from "./filter/index.ts";
import { brand } from "./font/index.ts";
import { firstPaint } from "./handover/index.ts";
import { header } from "./header/index.ts";
import { languages } from "./languages/index.ts";
import { lazy } from "./lazy/index.ts";
import { memory } from "./memory/index.ts";
import { results } from "./results/index.ts";
import { summary } from "./summary/index.ts";

/** Each transforms the config that the one before it gave. */
export const FEATURES: ((picker: Picker) => Feature)[] = [
  firstPaint,
  field,
  languages,
  results,
  lazy,
  memory,
  header,
  filter,
  summary,
  button,
  brand,
];
