import type { ComponentChildren, JSX } from "preact";
import { FontNotice, LeftOutFiles } from "./picture-notices.tsx";
import type { Plan } from "./plan.ts";
import { Step } from "./step.tsx";

const USUAL_PLACES: Record<string, string> = {
  field: "on the page with that field",
  form: "inside the form",
  filter: "on the page with the cards",
};

interface PasteStepProps {
  plan: Plan;
  title?: string;
  where: ComponentChildren;
  /** What this way of exporting still lacks, beyond what every way needs. */
  gap?: string | null;
  /** What relative paths of pictures are counted from. */
  base?: string;
  /** Options that few people need. They stay while the code is made again. */
  more?: ComponentChildren;
  /** The code. It is drawn only when nothing is lacking, since it would lose every answer in silence. */
  children: ComponentChildren;
}

export function PasteStep({ plan, title, where, gap, base = "the page", more, children }: PasteStepProps): JSX.Element {
  const { isReady, obstacles } = plan.verdict;
  const lacking = isReady
    ? plan.isCutting
      ? "the pictures are cropped"
      : gap
    : (obstacles[0]?.until ?? "the problem above is solved");
  return (
    <Step title={title ?? `Paste this ${USUAL_PLACES[plan.way] ?? "where the picker should be"}`}>
      <p class="soft">{where}</p>
      {lacking ? <p class="export-waiting">The code appears here once {lacking}.</p> : children}
      <LeftOutFiles config={plan.config} mend={`Upload each under that path, counted from ${base}.`} />
      <FontNotice config={plan.config} isForSite />
      {isReady && more}
    </Step>
  );
}
