import { Choices } from "../../../widget/core/model/choices.ts";
import { Commands } from "../../../widget/core/model/commands.ts";
import { levels } from "../../../widget/features/love/levels.ts";
import { removed } from "../../../widget/features/removal/removed.ts";
import { matching } from "../../../widget/features/search/matching.ts";
import { addText, ownWords } from "../../../widget/features/search/own-words.ts";
import { opening } from "../../../widget/features/trees/opening.ts";

/** The model of a config, with the rules of every feature that has some. */
export function modelOf(config, emit = () => true) {
  const hooks = [];
  const choices = new Choices(hooks);
  const commands = new Commands(choices, { emit, onCommand() {}, onNews() {}, onRefusal() {} }, hooks);
  const removal = removed(choices, commands);
  hooks.push(levels(choices), opening(choices), removal, matching(choices), ownWords(choices));
  if (config) choices.load(config);
  return {
    choices,
    toggle: (id) => commands.toggle(id),
    unchoose: (ids) => commands.unchoose(ids),
    add: (text) => addText(choices, commands, text),
    remove: removal.remove,
  };
}
