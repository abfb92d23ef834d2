import type { JSX } from "preact";
import { listed } from "../../lists/wording.ts";
import { editConfig } from "../document/document.ts";
import { nameFor } from "../document/picker-names.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { type Failure, saveAll, unsaved } from "./autosave.ts";
import { refreshCards } from "./cards.ts";
import { FORMAT_KEY } from "./database.ts";
import { downloadCopy, downloadPicker, downloadStored } from "./download-stored.ts";
import { migrate } from "./format-1.ts";
import { MAY_BE_CLEARED, noteClearingWarned } from "./persistence.ts";
import { show } from "./switching.ts";
import { openWork, type Trouble, trouble, type Work } from "./work.ts";

interface Banner {
  tone: "info" | "warning" | "error";
  headline: string;
  detail: string;
  actions: Record<string, () => void>;
}

interface BannerProps {
  /** Opens My pickers, on the open picker's versions if `view` says so. */
  onOpenPickers(view?: "versions"): void;
}

const BLOCKED = "This browser does not let the editor save.";

function dismiss(): void {
  trouble.value = null;
}

async function setNewerWorkAside(): Promise<void> {
  await migrate(FORMAT_KEY);
  await refreshCards();
  dismiss();
  saveAll();
}

function bannerForFailure(work: Work, failure: Failure, { onOpenPickers }: BannerProps): Banner {
  const isOpen = work === openWork.value;
  const subject = isOpen
    ? "Your latest changes"
    : `The latest changes to “${work.now.name || nameFor(work.now.config)}”`;
  const remedy =
    failure === "full"
      ? "Remove some uploads, or delete old pickers and versions for good."
      : "Allow site data for this page, or download a copy before you close it.";
  return {
    tone: "error",
    headline: failure === "full" ? "The browser’s storage is full." : BLOCKED,
    detail: `${subject} are only in this tab. ${remedy}`,
    actions: {
      ...(!isOpen && { "Open it": () => show(work) }),
      ...(isOpen && failure === "full" && { "Make room": () => onOpenPickers() }),
      "Download a copy": () => downloadPicker(work.now),
      "Try again": saveAll,
    },
  };
}

function bannerFor(found: Trouble, { onOpenPickers }: BannerProps): Banner {
  switch (found.kind) {
    case "blocked":
      return {
        tone: "error",
        headline: BLOCKED,
        detail: "Allow site data for this page, or download a copy before you close it.",
        actions: { "Download a copy": downloadCopy },
      };
    case "not-moved":
      return {
        tone: "warning",
        headline: "Some of your earlier work could not be moved into My pickers.",
        detail: "It is unharmed, and a backup includes it. Free some space on this device, then reload.",
        actions: { "Open My pickers": () => onOpenPickers(), "Got it": dismiss },
      };
    case "damaged":
      return {
        tone: "warning",
        headline: "A saved picker is damaged and could not be opened.",
        detail: `It stays in My pickers. The cause: ${found.cause}.`,
        actions: { "Download the saved work": () => downloadStored(found.stored), "Got it": dismiss },
      };
    case "newer":
      return {
        tone: "warning",
        headline: "A saved picker is from a newer editor.",
        detail: "Reload or update to open it. It stays in My pickers, untouched.",
        actions: { "Download the saved work": () => downloadStored(found.stored), "Got it": dismiss },
      };
    case "newer-store":
      return {
        tone: "warning",
        headline: "Your saved work is from a newer editor.",
        detail: "Reload or update to open it. It is left untouched, so nothing that you do here is saved.",
        actions: { "Download the saved work": () => downloadStored(found.stored), "Set it aside": setNewerWorkAside },
      };
    case "met-other-tab": {
      const clash = found.id === openWork.value?.id ? found.clash : undefined;
      return {
        tone: "warning",
        headline: "The picker was changed in another tab too.",
        detail: clash
          ? `Both changed ${listed(clash.subjects)}. This tab’s change is saved, and the other’s is kept as a version.`
          : "This tab’s state is saved. The other tab’s is kept as a version.",
        actions: {
          ...(clash && {
            "Use the other change"() {
              dismiss();
              editConfig(clash.takeTheirs);
            },
          }),
          "Show versions"() {
            dismiss();
            onOpenPickers("versions");
          },
          "Got it": dismiss,
        },
      };
    }
    case "may-be-cleared":
      return {
        tone: "info",
        headline: "Your work is kept in this browser’s site data.",
        detail: MAY_BE_CLEARED,
        actions: {
          "Got it"() {
            noteClearingWarned();
            dismiss();
          },
        },
      };
  }
}

function currentBanner(props: BannerProps): Banner | null {
  const failed = [...unsaved.value].filter(([, failure]) => failure);
  const [work, failure] = failed.find(([other]) => other === openWork.value) ?? failed[0] ?? [];
  if (work && failure) return bannerForFailure(work, failure, props);
  return trouble.value && bannerFor(trouble.value, props);
}

export function StorageBanner(props: BannerProps): JSX.Element | null {
  const banner = currentBanner(props);
  if (!banner) return null;
  const buttons = Object.entries(banner.actions).map(([name, run]) => (
    <Button key={name} onClick={() => run()}>
      {name}
    </Button>
  ));
  return (
    <section class="banner" aria-label="Saving">
      <Notice tone={banner.tone} role="alert" actions={buttons}>
        <strong>{banner.headline}</strong> {banner.detail}
      </Notice>
    </section>
  );
}
