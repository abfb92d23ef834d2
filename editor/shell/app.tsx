import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { announcement } from "../document/announce.ts";
import { openClash } from "../document/clash.ts";
import { renamesToConfirm } from "../document/kept-ids.ts";
import { isPhoneLayout, phonePane } from "../document/workspace.ts";
import { Inspector } from "../inspector/inspector.tsx";
import { Preview } from "../preview/preview.tsx";
import { StorageBanner } from "../storage/storage-banner.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Toasts } from "../ui/toast.tsx";
import { dropHint } from "./drop-and-paste.ts";
import { showMyPickers } from "./open-dialogs.tsx";
import { PaneBar } from "./pane-bar.tsx";
import { SidePanel } from "./side-panel.tsx";
import { TopBar } from "./top-bar.tsx";
import "./shell.css";
import "./phone.css";

const Questions = onDemand(async () => (await import("./questions.tsx")).Questions);
const hasQuestions = computed(() => openClash.value !== null || renamesToConfirm.value.length > 0);

function OpenQuestions(): JSX.Element | null {
  return hasQuestions.value ? <Questions /> : null;
}

function DropHint(): JSX.Element | null {
  return dropHint.value ? (
    <div class="drop-hint">
      <span>{dropHint.value}</span>
    </div>
  ) : null;
}

export function App(): JSX.Element {
  return (
    <div class="app" data-pane={isPhoneLayout.value ? phonePane.value : undefined}>
      <TopBar />
      <StorageBanner onOpenPickers={(view) => showMyPickers({ view })} />
      <SidePanel />
      <Preview />
      <Inspector />
      {isPhoneLayout.value && <PaneBar />}
      <Toasts>
        <OpenQuestions />
      </Toasts>
      <DropHint />
      <p class="visually-hidden" aria-live="polite" data-testid="announcement">
        {announcement}
      </p>
    </div>
  );
}
