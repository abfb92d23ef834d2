import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { withPart } from "./dialogs.ts";

type View<Props> = (props: Props) => JSX.Element | null;

/** A component that is fetched when it is first drawn, and from then on is there at once. */
export function onDemand<Props extends object>(load: () => Promise<View<Props>>): View<Props> {
  const loaded = signal<View<Props> | null>(null);
  let isAsked = false;
  return (props) => {
    if (!isAsked) withPart(load(), (view) => (loaded.value = view));
    isAsked = true;
    const Loaded = loaded.value;
    return Loaded && <Loaded {...props} />;
  };
}
