import { CircleCheck, TriangleAlert } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { advice } from "../document/advice-state.ts";
import { rows } from "../document/list-state.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Popover } from "../ui/popover.tsx";
import "./advice.css";

const AdviceList = onDemand(async () => (await import("./advice-list.tsx")).AdviceList);

export function AdviceButton(): JSX.Element | null {
  const list = advice.value;
  if (!list) return null;
  if (list.length === 0) {
    // An empty picker is not ready, and its own pane says what to do.
    if (rows.value.length === 0) return null;
    return (
      <span
        class="advice-none"
        title="Contrast, pictures, fit on a phone and the way of the answers are checked as you edit"
      >
        <Icon svg={CircleCheck} />
        Nothing to fix
      </span>
    );
  }
  return (
    <Popover
      label="Advice"
      width={340}
      align="end"
      trigger={(opens) => (
        <Button variant="ghost" class="advice-button" icon={TriangleAlert} {...opens}>
          {count(list.length, "thing")} to check
        </Button>
      )}
    >
      {(close) => <AdviceList list={list} close={close} />}
    </Popover>
  );
}
