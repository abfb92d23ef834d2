import { Download } from "lucide-static";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Refusal } from "../../lists/refusal.ts";
import { count, quoted } from "../../lists/wording.ts";
import { addressWarning, isLocalAddress } from "../../markup/addresses.ts";
import { type CodeForm, makeEmbed, makeSnippet, SCRIPT_FILE, type ScriptOptions } from "../../markup/snippet.ts";
import { fileNameFor } from "../document/open-picker.ts";
import { Button } from "../ui/button.tsx";
import { Segmented } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { fetchIntegrity } from "./built-files.ts";
import { CodeFormNote, CodeFormSettings, formFor } from "./code-form.tsx";
import { CopyBox } from "./copy-box.tsx";
import { DownloadButton } from "./download-button.tsx";
import { downloadJson } from "./download-json.ts";
import { HeadlineNote } from "./headline-note.tsx";
import { PasteStep } from "./paste-step.tsx";
import { PictureWeight, SharpSwitch } from "./picture-weight.tsx";
import type { Plan } from "./plan.ts";
import { More, SwitchRow, TextSetting } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { Step } from "./step.tsx";
import { useLoaded } from "./use-loaded.ts";

/** Past this, a builder whose limit is not known may refuse the snippet. */
const LONG_SNIPPET = 50_000;

const CONFIG_PLACES = [
  { value: false, label: "Config in the code" },
  { value: true, label: "Config in a linked file" },
];

function AddressNotice({ of, address }: { of: string; address: string }): JSX.Element | null {
  const warning = address.trim() && addressWarning(address);
  return warning ? (
    <Notice tone="warning" role="status">
      The {of} address {warning}
    </Notice>
  ) : null;
}

function TargetSetting(): JSX.Element {
  const { target } = settings.value;
  return (
    <>
      <TextSetting
        label="Put it inside"
        setting="target"
        placeholder="#picker"
        hint="To show the picker in another place than where the code stands, enter a CSS selector."
      />
      {target.trim() && !CSS.supports(`selector(:not(${target}))`) && (
        <Notice tone="warning">{quoted(target)} is not a CSS selector, such as #picker.</Notice>
      )}
    </>
  );
}

interface CodeProps extends ScriptOptions {
  plan: Plan;
  /** Empty where the config is in the code. */
  configUrl: string;
  isRepo?: boolean;
}

/** The form that the place allows, and why where that is not the one that was asked for. */
function possibleForm({ plan, isRepo }: CodeProps): [form: CodeForm, reason?: string] {
  const wanted = formFor(plan);
  if (isRepo) return ["element", "This code is valid JSX too, and holds no ready-made bubbles"];
  if (plan.builder?.isTagManager) return [wanted === "tag" ? "element" : wanted];
  return settings.value.target.trim() ? ["tag", "Only the script can put the picker in another place"] : [wanted];
}

function Code(props: CodeProps): JSX.Element {
  const { plan, scriptUrl, integrity, configUrl, isRepo } = props;
  const { config, options, builder } = plan;
  const { target } = settings.value;
  const [wanted, reason] = possibleForm(props);
  const limit = builder?.limit ?? Number.POSITIVE_INFINITY;
  const { text, form } = useMemo(() => {
    const all = { ...options, scriptUrl, integrity };
    const write = (each: CodeForm): string =>
      each === "tag"
        ? makeSnippet({ ...all, target, config: configUrl || config, height: config.layout?.height })
        : makeEmbed(config, { ...all, configUrl, isBare: each === "element" });
    const first = write(wanted);
    return wanted === "paint" && first.length > limit
      ? { text: write("tag"), form: "tag" as const }
      : { text: first, form: wanted };
  }, [config, options, scriptUrl, integrity, configUrl, target, wanted, limit]);
  const instead = form === wanted ? reason : "One block has no room for ready-made bubbles";
  const isTrial = plan.isTrial || [scriptUrl, configUrl].some(isLocalAddress);
  return (
    <>
      <CopyBox label="Embed code" action="Copy code" text={text} isTrial={isTrial} />
      {form !== "paint" && <HeadlineNote config={config} />}
      {builder && text.length > (builder.limit ?? LONG_SNIPPET) && (
        <Notice tone="warning">
          The code has {count(text.length, "character")}, more than{" "}
          {builder.limit ? `${builder.name} takes` : "some builders take"}. A linked file keeps it short.
        </Notice>
      )}
      <CodeFormNote plan={plan} form={form} instead={plan.way === "field" ? undefined : instead} />
      {form === "paint" && configUrl && (
        <p class="soft">After you change the items in the file, paste this code again: it holds the first bubbles.</p>
      )}
      {!isRepo && <PictureWeight />}
    </>
  );
}

/** The script as a file of its own. A repo's framework and a tag manager both move tags, so they get the element. */
export function HostedSteps({ plan, isRepo }: { plan: Plan; isRepo?: boolean }): JSX.Element {
  const { builder, config } = plan;
  const { isPinned, ...typed } = settings.value;
  const [hash] = useLoaded(isPinned ? fetchIntegrity : undefined);
  const needsElement = isRepo || builder?.isTagManager;
  const isLinked = needsElement || typed.isLinked;
  const folder = isRepo ? "/" : "https://example.com/";
  const file = fileNameFor(".json");
  const scriptUrl = typed.scriptUrl.trim() || (isRepo ? `/${SCRIPT_FILE}` : "");
  const configUrl = isLinked ? typed.configUrl.trim() || (isRepo ? `/${file}` : "") : "";
  const integrity = typeof hash === "string" ? hash : undefined;

  const configPlace = !needsElement && (
    <Segmented
      label="Where the config goes"
      choices={CONFIG_PLACES}
      value={isLinked}
      onChange={(value) => changeSettings({ isLinked: value })}
    />
  );
  const upload = `Upload ${isLinked ? "two files" : "the script"} to ${builder ? "any web host" : "your site"}`;
  const where = isRepo
    ? "The first line goes into your page or component, and the second there too or into the site’s layout. This is the form that works in Next.js."
    : builder?.isTagManager
      ? "The first line goes into the page itself, and the second into a Custom HTML tag of your tag manager."
      : (builder?.where ?? "It goes into the page’s HTML.");
  const gap =
    !scriptUrl || (isLinked && !configUrl)
      ? `you have entered where ${isLinked ? "both files are" : "the script is"}`
      : isPinned && !integrity
        ? "the script’s hash has loaded"
        : null;
  const isUsed = isPinned || typed.isSharp || typed.form !== "paint" || typed.language + typed.target !== "";
  const more = (
    <More title="More options" isUsed={isUsed}>
      <SwitchRow checked={isPinned} onChange={(isOn) => changeSettings({ isPinned: isOn })}>
        Pin the script, so that browsers refuse a changed copy
      </SwitchRow>
      {!isRepo && <SharpSwitch />}
      {!isRepo && <CodeFormSettings plan={plan} offered={builder?.isTagManager ? ["paint", "element"] : undefined} />}
      {!needsElement && <TargetSetting />}
    </More>
  );

  return (
    <>
      <Step title={isRepo ? "Commit two files to the public folder" : upload} aside={configPlace}>
        {isRepo && (
          <p class="soft">
            With the package installed, <code>npx bubble-picker edit {file}</code> opens that file here again. For a
            plain HTML template, <code>npx bubble-picker embed {file}</code> prints bubbles that show before the script.
          </p>
        )}
        <div class="export-upload">
          <DownloadButton file={SCRIPT_FILE} what="The picker's script" />
          <TextSetting label="Script address" setting="scriptUrl" placeholder={folder + SCRIPT_FILE} />
          {isLinked && (
            <>
              <Button
                icon={Download}
                aria-label={`Download ${file}`}
                disabled={plan.isCutting}
                onClick={() => downloadJson(config)}
              >
                {file}
              </Button>
              <TextSetting label="Config address" setting="configUrl" placeholder={folder + file} />
            </>
          )}
        </div>
        <AddressNotice of="script" address={scriptUrl} />
        <AddressNotice of="config" address={configUrl} />
        {builder && isLinked && (
          <p class="soft">A host on another domain must let other sites read the config (CORS).</p>
        )}
        {hash instanceof Refusal && <RefusalNotice refusal={hash} />}
      </Step>
      <PasteStep plan={plan} where={where} gap={gap} base={isLinked ? file : undefined} more={more}>
        <Code plan={plan} scriptUrl={scriptUrl} integrity={integrity} configUrl={configUrl} isRepo={isRepo} />
      </PasteStep>
    </>
  );
}
