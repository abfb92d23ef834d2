import { signal, useComputed } from "@preact/signals";
import { Code, Download, FileCode, FileJson, FolderArchive, Image, Link } from "lucide-static";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { byteSize, listed } from "../../lists/wording.ts";
import { filesOf, isRelative } from "../../schema/config-pictures.ts";
import { formatConfig } from "../../schema/format.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import { config } from "../document/document.ts";
import { fileNameFor } from "../document/open-picker.ts";
import { markUsed } from "../document/used-ids.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { onDownload } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { BundlePane } from "./bundle-pane.tsx";
import { downloadJson } from "./download-json.ts";
import { light } from "./light-config.ts";
import { kindsOfFiles } from "./picture-notices.tsx";
import { PngPane } from "./png-pane.tsx";
import { SharePane } from "./share-pane.tsx";
import { SitePane } from "./site-pane.tsx";
import { endTrial, keepButton } from "./tried-button.ts";
import "./export.css";

const TABS = [
  { id: "site", label: "On a site", icon: Code },
  { id: "html", label: "HTML file", icon: FileCode },
  { id: "zip", label: "ZIP", icon: FolderArchive },
  { id: "png", label: "PNG", icon: Image },
  { id: "share", label: "Share link", icon: Link },
] as const;

// Outside the dialog, so that it opens where it was left.
const activeTab = signal<(typeof TABS)[number]["id"]>("site");

function noteDownload(): void {
  // A picture of the picker submits nothing.
  if (activeTab.peek() === "png") return;
  markUsed(config.peek());
  keepButton();
}

export function ExportDialog(): JSX.Element {
  const picker = config.value;
  const tab = activeTab.value;
  const bytes = useComputed(() => new Blob([formatConfig(config.value)]).size).value;
  const isTooLarge =
    bytes > MAX_FILE_BYTES && light.value.isReady && bytes - light.value.before + light.value.after > MAX_FILE_BYTES;
  const beside = [...filesOf(picker).keys()].filter(isRelative);
  useLayoutEffect(() => endTrial, []);
  useLayoutEffect(() => onDownload(noteDownload), []);

  const action = (
    <Button icon={Download} onClick={() => downloadJson(picker)}>
      Download JSON
    </Button>
  );
  const footer = (
    <div class="export-json">
      <Card icon={FileJson} name={`${fileNameFor(".json")} · ${byteSize(bytes)}`} action={action}>
        <span class="export-json-use">The config alone: keep it as a backup or in git, and import it here later.</span>
        {beside.length > 0 && ` It names ${listed(kindsOfFiles(picker, beside))} that must be kept beside it.`}
      </Card>
    </div>
  );
  return (
    <Dialog title="Export" width={740} onClose={closeDialog} footer={footer}>
      <div class="export">
        <Tabs label="Ways to export" tabs={TABS} active={tab} onChange={(id) => (activeTab.value = id)}>
          {isTooLarge && tab !== "zip" && tab !== "png" && (
            <Notice tone="error">
              With its uploads this picker is over the limit of 20 MB, and no page will show it. Export the ZIP, which
              keeps pictures as files.
            </Notice>
          )}
          {tab === "site" && <SitePane />}
          {(tab === "html" || tab === "zip") && <BundlePane key={tab} kind={tab} />}
          {tab === "png" && <PngPane config={picker} />}
          {tab === "share" && <SharePane />}
        </Tabs>
      </div>
    </Dialog>
  );
}
