import { create } from "../../core/dom/create.ts";
import { keepIn, setAttribute } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";

/** With `choose: false`, the bubbles are a picture or a set of links, and a screen reader gets a list. */
export function display({ choices, view }: Picker): Feature {
  const list = create("spoken", new DocumentFragment());
  let listed = "";
  const isOn = (): boolean => !choices.settings.interaction.choose;
  const clear = (): void => {
    for (const id of isOn() ? choices.selected : []) choices.deselect(id);
  };
  list.role = "list";

  return {
    transform(config) {
      const { action, filter, interaction, messages, ...rest } = config;
      if (interaction?.choose !== false) return config;
      return {
        ...rest,
        selection: { parents: "open" },
        interaction: { ...interaction, add: false },
        messages: { ...messages, instructions: "" },
      };
    },
    locks: isOn,
    holder: () => (isOn() ? "nobody" : undefined),
    valueSet: clear,
    selected: clear,
    dress(sprite) {
      sprite.disabled ||= isOn() && !sprite.choice.item.href && !sprite.choice.opensOnly;
    },
    control(node, { choice }) {
      node.id = choice.path;
      if (isOn() && node.type && !choice.opensOnly) node.type = "hidden";
    },
    arrange({ sprites }) {
      if (!view) return;
      const { controls } = view.shadow;
      const toolbar = controls.parentElement as HTMLElement;
      const shown = isOn() ? Array.from(sprites.values(), ({ choice }) => choice) : [];
      const rows = shown.map(({ item, path, opensOnly }) =>
        item.href || opensOnly ? ["", path] : [[item.label, item.caption].filter(Boolean).join(". ")],
      );
      const isPicture = isOn() && !rows.some((row) => row[1]);
      keepIn(isOn() && toolbar, list);
      setAttribute(list, "aria-label", choices.question);
      setAttribute(toolbar, "role", !isPicture && "toolbar");
      setAttribute(controls, "aria-hidden", isPicture && "true");
      if (listed === `${rows}`) return;
      listed = `${rows}`;
      list.replaceChildren();
      for (const [text = "", control] of rows) {
        const row = Object.assign(create("", list), { role: "listitem", textContent: text });
        setAttribute(row, "aria-owns", control);
      }
    },
  };
}
