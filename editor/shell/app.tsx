import type { JSX } from "preact";
import { announcement } from "../document/announce.ts";
import { isPhoneLayout, phonePane } from "../document/workspace.ts";
import { Inspector } from "../inspector/inspector.tsx";
import { Preview } from "../preview/preview.tsx";
import { StorageBanner } from "../storage/storage-banner.tsx";
import { Toasts } from "../ui/toast.tsx";
import { dropHint } from "./drop-and-paste.ts";
import { showMyPickers } from "./open-dialogs.tsx";
import { PaneBar } from "./pane-bar.tsx";
import { Questions } from "./questions.tsx";
import { SidePanel } from "./side-panel.tsx";
import { TopBar } from "./top-bar.tsx";
import "./shell.css";
import "./phone.css";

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
        <Questions />
      </Toasts>
      <DropHint />
      <p class="visually-hidden" aria-live="polite" data-testid="announcement">
        {announcement}
      </p>
    </div>
  );
}
