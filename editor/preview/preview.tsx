import { useComputed } from "@preact/signals";
import { ChartColumn, Eye, RotateCcw } from "lucide-static";
import type { JSX } from "preact";
import { AdviceButton } from "../advice/advice-button.tsx";
import { config } from "../document/document.ts";
import { showsResults } from "../document/preview-page.ts";
import { isPeeking, previewMode } from "../document/workspace.ts";
import { Button } from "../ui/button.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { restartTrial, trial } from "./connect-picker.ts";
import { heldBack } from "./hold-back.ts";
import { PreviewToolbar } from "./preview-toolbar.tsx";
import { Stage } from "./stage.tsx";
import "./preview.css";

const HeldBackView = onDemand(async () => (await import("./later-parts.ts")).HeldBackView);

const SHOWN_VALUES = 12;

function TrialBar(): JSX.Element {
  const { value, loved, fault } = trial.value;
  return (
    <>
      <output class="trial" aria-label="Selected values">
        <span class="soft">{value.length > 0 ? "A form gets" : "Nothing is selected."}</span>
        {value.slice(0, SHOWN_VALUES).map((id) => (
          <code key={id}>
            {loved.includes(id) && (
              <span role="img" aria-label="Loved">
                ♥{" "}
              </span>
            )}
            {id}
          </code>
        ))}
        {value.length > SHOWN_VALUES && <span class="soft">and {value.length - SHOWN_VALUES} more</span>}
        {fault && <span class="trial-fault">{fault}</span>}
      </output>
      <Button variant="ghost" icon={RotateCcw} onClick={restartTrial}>
        Start over
      </Button>
    </>
  );
}

function EditBar(): JSX.Element {
  // A board always shows its counts.
  const isPoll = useComputed(() => {
    const { results, action } = config.value;
    return results !== undefined && Boolean(action?.url || !results.url);
  }).value;
  return (
    <>
      <Button
        variant="ghost"
        icon={Eye}
        title="See how a bubble looks once it is chosen. The picker itself does not change."
        aria-pressed={isPeeking.value}
        onClick={() => {
          isPeeking.value = !isPeeking.value;
        }}
      >
        Show as selected
      </Button>
      {isPoll && (
        <Button
          variant="ghost"
          class="results-toggle"
          icon={ChartColumn}
          title="See the poll after a vote, with made-up counts"
          aria-pressed={showsResults.value}
          onClick={() => {
            showsResults.value = !showsResults.value;
          }}
        >
          Results
        </Button>
      )}
      <AdviceButton />
    </>
  );
}

export function Preview(): JSX.Element {
  return (
    <main class="preview" aria-label="Preview">
      <PreviewToolbar />
      <Stage />
      <div role="status" aria-label="What your site would do">
        {heldBack.value && <HeldBackView />}
      </div>
      <div class="preview-bar">{previewMode.value === "try" ? <TrialBar /> : <EditBar />}</div>
    </main>
  );
}
