import type { Feature, Picker } from "./feature.ts";
import { type NeededFeatures, registry } from "./registry.ts";

/** A picker does what it should without these, in the browsers that most people have. */
export const isVital = (name: string): boolean => !/^(webgl|plain|alias)$/.test(name);

/** The features that one picker has started. None is ever stopped: each does nothing where the config asks nothing. */
export class FeatureSet {
  /** Says what a config needs. The script's entry sets it, since the core knows no feature. */
  static needed: NeededFeatures;
  /** In the order of the registry. The parts of the picker hold this very list. */
  readonly list: Feature[] = [];
  readonly #started = new Map<string, Feature>();
  readonly #picker: Picker;
  readonly #onStart: (feature: Feature) => void;

  constructor(picker: Picker, onStart: (feature: Feature) => void) {
    this.#picker = picker;
    this.#onStart = onStart;
  }

  /** Starts these, and all that start early. Returns the names of those that this script lacks. */
  start(names: string[] = []): string[] {
    const { list } = this;
    let index = 0;
    for (const [name, { start, early }] of registry) {
      if (start && !this.#started.has(name) && (early || names.includes(name))) {
        const feature = start(this.#picker);
        this.#started.set(name, feature);
        list.splice(index, 0, feature);
        this.#onStart(feature);
      }
      index += +this.#started.has(name);
    }
    return names.filter((name) => !registry.has(name));
  }
}
