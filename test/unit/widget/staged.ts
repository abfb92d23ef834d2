import { resolveSettings } from "../../../schema/defaults.ts";
import { fold } from "../../../widget/core/model/fold.ts";
import { Scene } from "../../../widget/core/scene/scene.ts";
import { squish } from "../../../widget/features/squish/index.ts";
import { familySprites } from "../../../widget/features/trees/sprites.ts";
import { allMotion } from "./crowd.ts";
import { modelOf } from "./model.ts";

const LOOK = { selectedScale: 1.3 };

export const names = (count, prefix = "Item") => Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
export const stoppedClock = () => 0;
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A scene of a config, and the means to act on it as the view does. `needOf` stands in for measuring a label. */
export function staged(config, options = {}) {
  const { box = { width: 800, height: 480 }, reducedMotion = false, rightToLeft = false, needOf = () => 0 } = options;
  const squishing = squish();
  const scene = Object.assign(new Scene([familySprites, squishing, ...allMotion()]), { box, rightToLeft });
  const { choices, toggle } = modelOf();
  const demandOf = ({ label, size }) => ({ size: size ?? 1, sized: Boolean(size), need: needOf(label) });
  const render = () => {
    scene.show(choices, () => LOOK);
    scene.arrange(resolveSettings(config, false), reducedMotion, demandOf, Boolean(choices.query));
  };
  const show = (next) => {
    config = next;
    choices.load(next);
    render();
  };
  if (options.places) scene.startFrom(options.places);
  show(config);
  return {
    scene,
    show,
    places: () => Array.from(scene.sprites.values(), ({ x, y }) => [x, y]),
    /** Returns the seconds that it took. */
    rest(rate = 60, onFrame = () => {}) {
      let frames = 0;
      for (let moving = true; moving; frames++) {
        moving = scene.advance(1 / rate, stoppedClock);
        moving = squishing.paint() || moving;
        onFrame();
      }
      return frames / rate;
    },
    tap(id) {
      scene.tapped = scene.sprites.get(id);
      toggle(id);
      render();
    },
    search(text) {
      choices.narrowTo(fold(text));
      render();
    },
  };
}
