import { Sheet } from "lucide-static";
import type { JSX } from "preact";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { openLiveList } from "./open.tsx";
import "./live-list-control.css";

interface LiveListControlProps {
  value: unknown;
  describedBy: string;
}

/** The dialog sets all of a source's options; this is the way in. */
export function LiveListControl({ value, describedBy }: LiveListControlProps): JSX.Element {
  return (
    <Button icon={Sheet} aria-describedby={describedBy} onClick={() => openLiveList()}>
      {value ? "Change" : "Connect a sheet"}
    </Button>
  );
}

/** Above the items, since an edit that the source overrules would otherwise seem to reach visitors. */
export function LiveListNote(): JSX.Element {
  return (
    <button type="button" class="live-note" onClick={() => openLiveList()}>
      <Icon svg={Sheet} />
      <span>
        <strong>Follows a live list</strong>
        Add, rename and delete items there. Click to reload it.
      </span>
    </button>
  );
}
