import { keepIn, part, write } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { showFocus } from "../../core/input/focus.ts";
import { fillIn } from "../../core/model/messages.ts";
import { oneTabStop } from "./one-tab-stop.ts";
import css from "./summary.css?inline";

/** The choices as chips under the bubbles. */
export function summary(picker: Picker): Feature {
  const { host, choices, commands } = picker;
  const node = part("summary");
  const title = part("summary-title", node);
  const list = part("chips", node);
  const more = part("chips-more", node);
  const clear = part("clear", node, "button");
  const chips = new Map<string, HTMLElement>();
  const keepTabStop = oneTabStop(list);
  /** A visitor was refused at the limit while choices may be out of sight, and so gets the chips unasked. */
  let isNeeded = false;
  list.role = "toolbar";
  // Keys and screen readers reach every chip anyway.
  more.ariaHidden = "true";
  more.onclick = () => list.scrollTo(0, list.scrollTop > 0 ? list.scrollTop - list.clientHeight : list.scrollHeight);
  const countHidden = (): void => {
    const { top, bottom } = list.getBoundingClientRect();
    const hidden = [...chips.values()].filter((chip) => {
      const box = chip.getBoundingClientRect();
      return box.top < top - box.height / 2 || box.bottom > bottom + box.height / 2;
    });
    write(more, hidden[0] ? `+${hidden.length}` : "");
  };
  list.onscroll = countHidden;
  new ResizeObserver(countHidden).observe(list);
  clear.onclick = () => commands.unchoose([...choices.selected]);

  host.addEventListener("bubble-limit", () => {
    if (isNeeded || !(picker.view?.scene.pan.possible || choices.query || host.offsetHeight > innerHeight)) return;
    isNeeded = true;
    picker.commit();
  });

  const reveal = (id: string): void => {
    const { view } = picker;
    if (!view?.scene.sprites.has(id)) {
      choices.narrowTo("");
      picker.commit();
    }
    const sprite = view?.scene.sprites.get(id);
    if (!view || !sprite) return;
    view.controls.focus(sprite);
    showFocus(view, sprite);
  };

  const makeChip = (id: string): HTMLElement => {
    const chip = part("chip");
    part("chip-label", chip, "button").onclick = () => reveal(id);
    // The next chip slides under the pointer, and a double click must not take it too.
    part("chip-remove", chip, "button").onclick = ({ detail }) => void (detail === 2 || commands.unchoose([id]));
    chips.set(id, chip);
    return chip;
  };

  return {
    styles: css,
    show() {
      const { view } = picker;
      const { selection, messages } = choices.settings;
      const { chosen, selected, disabled } = choices;
      const isFixed = disabled || choices.locked;
      const focused = host.shadowRoot?.activeElement ?? null;
      const hadFocus = node.contains(focused);
      isNeeded &&= selected.size > 0;
      const shows = selection.summary || isNeeded;
      keepIn(shows && view?.shadow.footer, node, "prepend");
      let heir: Element | null | undefined;
      for (const [id, chip] of chips) {
        if (shows && selected.has(id)) continue;
        if (chip.contains(focused)) heir = chip.nextElementSibling ?? chip.previousElementSibling;
        chip.remove();
        chips.delete(id);
      }
      if (shows) {
        const before = chips.size;
        const { present } = choices;
        let next = list.firstChild;
        for (const { id, item, parent } of chosen) {
          const chip = chips.get(id) ?? makeChip(id);
          const [name, remove] = chip.children as unknown as [HTMLButtonElement, HTMLButtonElement];
          const hasTwin = parent && present.some((other) => other.id !== id && other.item.label === item.label);
          const label = hasTwin ? `${item.label} (${parent.item.label})` : item.label;
          write(name, choices.levelOf(id) > 1 ? `${label} ♥` : label);
          remove.ariaLabel = fillIn(messages.unchoose, { label });
          name.disabled = disabled;
          remove.hidden = isFixed || Boolean(item.disabled);
          if (chip === next) next = chip.nextSibling;
          else list.insertBefore(chip, next);
        }
        write(title, chosen[0] ? `${messages.summary} · ${chosen.length}` : messages.summary);
        write(clear, messages.clear);
        clear.disabled = isFixed || chosen.every(({ item }) => item.disabled);
        list.ariaLabel = messages.summary;
        list.dataset.empty = messages.nothingChosen;
        node.classList.toggle("short", selection.max === 1);
        keepTabStop();
        if (chips.size > before) list.scrollTop = list.scrollHeight;
        if (chips.size > 1 || before > 1) countHidden();
      }
      if (hadFocus && (!focused?.isConnected || focused.matches(":disabled"))) {
        // The bubbles' controls are brought up to date after this.
        queueMicrotask(() =>
          ((heir?.isConnected && heir.querySelector<HTMLElement>(".chip-remove:not([hidden])")) || host).focus({
            preventScroll: true,
          }),
        );
      }
    },
  };
}
