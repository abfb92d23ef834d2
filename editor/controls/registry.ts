import type { JSX } from "preact";
import type { ControlKind } from "../document/options.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { ChoiceControl } from "./choice-control.tsx";
import { ColorControl } from "./color-control.tsx";
import type { ControlProps } from "./control.ts";
import { FillControl } from "./fill-control.tsx";
import { FontControl } from "./font-control.tsx";
import { NumberControl, SeedControl, SliderControl } from "./number-controls.tsx";
import { PaletteControl } from "./palette-control.tsx";
import {
  AddressControl,
  JsonControl,
  KeywordsControl,
  SectionControl,
  SwitchControl,
  TextControl,
  TreeControl,
} from "./simple-controls.tsx";
import "./controls.css";
import "./color-controls.css";

// biome-ignore lint/suspicious/noExplicitAny: the schema, which gave the kind, vouches for the type of the value
export const CONTROLS: Record<ControlKind, (props: ControlProps<any>) => JSX.Element | null> = {
  switch: SwitchControl,
  choice: ChoiceControl,
  slider: SliderControl,
  number: NumberControl,
  seed: SeedControl,
  text: TextControl,
  address: AddressControl,
  pairs: onDemand(async () => (await import("./later-controls.ts")).PairsControl),
  font: FontControl,
  "font-file": onDemand(async () => (await import("./later-controls.ts")).FontFileControl),
  focus: onDemand(async () => (await import("./later-controls.ts")).FocusControl),
  related: onDemand(async () => (await import("./later-controls.ts")).RelatedControl),
  keywords: KeywordsControl,
  selector: onDemand(async () => (await import("./later-controls.ts")).SelectorControl),
  section: SectionControl,
  "live-list": onDemand(async () => (await import("../source/live-list-control.tsx")).LiveListControl),
  color: ColorControl,
  fill: FillControl,
  palette: PaletteControl,
  point: onDemand(async () => (await import("./later-controls.ts")).PointControl),
  pin: onDemand(async () => (await import("./later-controls.ts")).PinControl),
  picture: onDemand(async () => (await import("./later-controls.ts")).PictureControl),
  json: JsonControl,
  tree: TreeControl,
};
