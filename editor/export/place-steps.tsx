// The steps that get the picker onto a site.
import type { JSX } from "preact";
import { BUILDERS } from "../../markup/builders.ts";
import { PLUGIN_FILE } from "../../markup/snippet.ts";
import { makeWordPressBlock } from "../../markup/wordpress-block.ts";
import { CopyBox } from "./copy-box.tsx";
import { DownloadButton } from "./download-button.tsx";
import { HostedSteps } from "./hosted-steps.tsx";
import { OnePasteStep } from "./one-paste-step.tsx";
import { PasteStep } from "./paste-step.tsx";
import { PictureWeight, SharpSwitch } from "./picture-weight.tsx";
import type { Plan } from "./plan.ts";
import { Menu } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { Step } from "./step.tsx";

const KINDS: [string, string][] = [
  ["paste", "One paste"],
  ["hosted", "Hosted files"],
];

function WordPressSteps({ plan }: { plan: Plan }): JSX.Element {
  const { way, config, options, isTrial } = plan;
  // The plugin finds a field by its name itself.
  const ties = way === "field" ? { field: settings.value.field.trim() } : options;
  return (
    <>
      <Step title="Install the plugin, once">
        <p class="soft">In WordPress, open Plugins, Add Plugin, Upload Plugin. Choose this file, then Activate.</p>
        <div class="export-upload">
          <DownloadButton file={PLUGIN_FILE} what="The plugin" />
        </div>
      </Step>
      <PasteStep
        plan={plan}
        title="Paste the block into a page or post"
        where="Paste it on an empty line in the block editor, and it turns into the picker. You can go on editing it there."
        more={<SharpSwitch />}
      >
        <CopyBox
          label="WordPress block"
          action="Copy block"
          text={makeWordPressBlock(config, way === "site" || way === "nowhere" ? { answers: way } : ties)}
          isTrial={isTrial}
          isOpaque
        />
        <PictureWeight />
      </PasteStep>
    </>
  );
}

function CodeSteps({ plan }: { plan: Plan }): JSX.Element {
  const { builder } = plan;
  const { isHosted, builder: key } = settings.value;
  const tools = (
    <div class="export-tools">
      {builder && (
        <Menu
          label="Site builder"
          value={key}
          options={Object.entries(BUILDERS).map(([value, { name }]) => [value, name])}
          onChange={(value) => changeSettings({ builder: value })}
        />
      )}
      {!builder?.isTagManager && (
        <Menu
          label="Kind of code"
          options={KINDS}
          value={isHosted ? "hosted" : "paste"}
          onChange={(value) => changeSettings({ isHosted: value === "hosted" })}
        />
      )}
    </div>
  );
  return (
    <>
      <Step title={builder ? "Say which builder" : "Choose the kind of code"} aside={tools}>
        {!builder && (
          <p class="soft">One paste is the quickest. Hosted files are lighter for a site with many pickers.</p>
        )}
      </Step>
      {isHosted || builder?.isTagManager ? <HostedSteps plan={plan} /> : <OnePasteStep plan={plan} />}
    </>
  );
}

export function PlaceSteps({ plan }: { plan: Plan }): JSX.Element {
  const { place } = settings.value;
  if (place === "wordpress") return <WordPressSteps plan={plan} />;
  return place === "repo" ? <HostedSteps plan={plan} isRepo /> : <CodeSteps plan={plan} />;
}
