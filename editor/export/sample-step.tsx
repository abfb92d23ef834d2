// Shows, before any code, what will arrive and what stands in the way.
import type { JSX } from "preact";
import { hasSecondWay, type Sample } from "../../markup/route.ts";
import { config, editConfig } from "../document/document.ts";
import { withValue } from "../document/paths.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Obstacles, OtherJobs, Preselected } from "./oversights.tsx";
import type { Plan } from "./plan.ts";
import { SwitchRow } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { Step } from "./step.tsx";
import { TestSend } from "./test-send.tsx";
import "./sample-step.css";

function SampleAnswer({ sample: { story, address, entries } }: { sample: Sample }): JSX.Element {
  return (
    <figure class="export-sample" aria-label="Sample answer">
      <figcaption>{story}</figcaption>
      {entries.length > 0 && (
        <dl>
          {entries.map(([name, value]) => (
            <div key={`${name}=${value}`}>
              <dt>{name}</dt>
              <dd dir="auto">{value || <i>empty</i>}</dd>
            </div>
          ))}
        </dl>
      )}
      {address && (
        <p>
          {entries.length > 0 && <span>to </span>}
          <code>{address}</code>
        </p>
      )}
    </figure>
  );
}

/** The picker keeps its button, so that looking at another way costs nothing. Only the code goes without. */
function SecondWay({ plan }: { plan: Plan }): JSX.Element | null {
  const { keepsButton } = settings.value;
  if (!hasSecondWay(config.value, plan.way)) return null;
  const what = config.value.action?.url ? "button" : "results";
  // The minimum may have come with the button, and would now hold back a form whose field was optional.
  const isRequired = (plan.way === "field" || plan.way === "form") && Boolean(plan.config.selection?.min);
  const relax = (): unknown => editConfig((now) => withValue(now, "selection.min", undefined));
  return (
    <>
      {!keepsButton && (
        <Notice actions={isRequired && <Button onClick={relax}>Make it optional</Button>}>
          The code leaves out the picker’s {what}, so that there is only one way to answer.
          {isRequired && " Visitors must still make a choice before they can send your form."}
        </Notice>
      )}
      <SwitchRow checked={keepsButton} onChange={(isOn) => changeSettings({ keepsButton: isOn })}>
        Keep the {what} as well
      </SwitchRow>
    </>
  );
}

export function SampleStep({ plan }: { plan: Plan }): JSX.Element {
  const { way, verdict } = plan;
  const { sample, obstacles } = verdict;
  // The step above asks for what is still empty.
  const shown = obstacles.filter(({ until }) => !until);
  const isSent = (way === "button" || way === "results") && Boolean(plan.config.action?.url);
  const staysInPage = ["links", "filter", "remember", "nowhere"].includes(way);
  return (
    <Step title={staysInPage ? "See what will happen" : "See what will arrive"}>
      {sample && <SampleAnswer sample={sample} />}
      {!sample && shown.length === 0 && <p class="soft">An example appears here when the step above is done.</p>}
      <Obstacles obstacles={shown} />
      <SecondWay plan={plan} />
      <OtherJobs config={plan.config} way={way} />
      <Preselected config={plan.config} />
      {sample && isSent && (
        <TestSend key={JSON.stringify([sample, plan.config.action])} config={plan.config} sample={sample} />
      )}
    </Step>
  );
}
