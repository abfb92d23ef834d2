import type { Choice, ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { Commands } from "../../core/model/commands.ts";
import { counterText, fillIn } from "../../core/model/messages.ts";

/** Keeps what a person has removed, with its children, out of the list until a reset. */
export function removed(choices: ChoicesView, commands: Commands): ChoiceHooks & { remove(id: string): void } {
  const ids = new Set<string>();
  const hides = ({ id, parent }: Choice): unknown => ids.has(id) || (parent && hides(parent));
  return {
    hides,
    bringBack: (id) => ids.delete(id),
    resetView: () => ids.clear(),
    loaded() {
      for (const id of ids) if (!choices.all.has(id)) ids.delete(id);
    },
    remove(id) {
      const choice = commands.changeable(id);
      const { interaction, messages } = choices.settings;
      if (!choice || !interaction.removable) return;
      ids.add(id);
      const lost = choices.chosen.filter((each) => hides(each) && choices.deselect(each.id));
      const chose = lost.length > 0;
      const news = [fillIn(messages.removed, { label: choice.item.label }), chose && counterText(choices)];
      commands.finish(chose, news, ["bubble-deselect", lost, 0], ["bubble-remove", [choice]]);
    },
  };
}
