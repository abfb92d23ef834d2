// What the rest of the editor knows of being opened by another page.
import { Check } from "lucide-static";
import type { JSX } from "preact";
import { Button } from "../ui/button.tsx";

export { isHosted } from "./channel.ts";

export function HostButtons(): JSX.Element {
  return (
    <Button variant="primary" icon={Check} onClick={async () => (await import("./session.tsx")).returnToHost()}>
      Done
    </Button>
  );
}
