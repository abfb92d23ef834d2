import type { HeldPicker } from "../document/open-picker.ts";
import { save } from "./autosave.ts";
import { cardOf } from "./cards.ts";
import { openPicker, show, workFor } from "./switching.ts";
import { openWork, type Work } from "./work.ts";

export function holdOpen(): HeldPicker {
  const held = openWork.peek() as Work;
  const { id } = held;
  return {
    isOpen: () => openWork.peek()?.id === id,
    async change(to) {
      // A write would bring a deleted picker back.
      if (cardOf(id)?.deletedAt) return;
      const work = held.revision ? await workFor(id) : held;
      if (!work) return;
      work.now = { ...work.now, config: to(work.now.config) };
      // It may have been opened again while it loaded.
      if (work === openWork.peek()) show(work, true);
      else save(work);
      return () => openPicker(id);
    },
  };
}
