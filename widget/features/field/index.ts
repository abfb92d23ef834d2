import type { Feature, Picker } from "../../core/feature.ts";
import { FieldLink } from "./field-link.ts";

/** With `for`, the picker stands in for a field of the page. */
export function field(picker: Picker): Feature {
  const { host } = picker;
  const link = new FieldLink(picker);
  return {
    connect(signal) {
      link.schedule();
      signal.addEventListener("abort", link.schedule);
    },
    transform: (config) => link.dress(config),
    hear: (cause) => link.hear(cause),
    holder: () => (host.for ? (link.waits ? "nobody" : "field") : undefined),
    restore(task) {
      if (host.for) link.restore(task);
      return host.for;
    },
  };
}
