import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Refusal, toRefusal } from "../../lists/refusal.ts";
import { PUBLIC_ACTION } from "../../markup/addresses.ts";
import {
  addressOf,
  type Companion,
  SERVICES,
  type Service,
  serviceNamed,
  serviceOf,
  switchService,
  withAddress,
} from "../../markup/services.ts";
import { DEFAULTS } from "../../schema/defaults.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config } from "../document/document.ts";
import { withValue } from "../document/paths.ts";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { CopyBox } from "./copy-box.tsx";
import { boardUrl, pendingService, service, shownAction, way } from "./plan.ts";
import { ConfigText, Menu, SwitchRow, TextSetting } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { Step } from "./step.tsx";
import { answer, setAction, withButton } from "./tried-button.ts";

function choose(name: string): void {
  const next = serviceNamed(name);
  if (!next) return;
  const { action } = config.peek();
  const from = serviceOf(action);
  const buttons = { ...settings.peek().buttons, ...(from && action && { [from.name]: action }) };
  const switched = switchService(action, from, next, buttons[name]);
  const isReady = serviceOf(switched) === next;
  batch(() => {
    changeSettings({ buttons });
    if (isReady) setAction(switched);
    pendingService.value = isReady ? null : next;
  });
}

function onAddress(chosen: Service, text: string, isFinal: boolean): string | undefined {
  // An address that turns bad as it is typed takes the config back to the service before.
  if (serviceOf(config.peek().action) !== chosen) pendingService.value = chosen;
  // A pasted address counts at once, and a typed path once it is finished.
  if (!isFinal && !/^https?:\/\/.+\..+\/./.test(text)) return;
  try {
    const action = withAddress(shownAction.peek(), chosen, text);
    if (!action.url && pendingService.peek()) return;
    return batch(() => {
      const refusal = setAction(action, "action.url");
      if (!refusal) pendingService.value = action.url ? null : chosen;
      return refusal;
    });
  } catch (error) {
    return toRefusal(error).message;
  }
}

function actionText(key: "label" | "name"): { value: string; onText(text: string): string | undefined } {
  return {
    value: shownAction.value[key] ?? "",
    onText: (text) => setAction(withValue(shownAction.peek(), key, text.trim() || undefined), `action.${key}`),
  };
}

function writeCompanion(companion: Companion): string | Refusal {
  try {
    return companion.write(withButton(config.value, shownAction.value), settings.value.sheetLink);
  } catch (error) {
    return toRefusal(error);
  }
}

function CompanionBox({ companion }: { companion: Companion }): JSX.Element {
  const { label, asks, file } = companion;
  const text = writeCompanion(companion);
  const isTyped = settings.value.sheetLink.trim() !== "";
  return (
    <>
      {asks && <TextSetting label={asks.label} setting="sheetLink" placeholder={asks.example} />}
      {text instanceof Refusal ? (
        <p class="export-waiting" role="status">
          {isTyped
            ? `That is not a sheet’s link. ${text.message}`
            : "The script appears here once the sheet has a link."}
        </p>
      ) : (
        <CopyBox label={label} text={text} action={`Copy the ${label.toLowerCase()}`} isAside>
          {file && <Button onClick={() => download(file, new Blob([text]))}>Download {file}</Button>}
        </CopyBox>
      )}
    </>
  );
}

function ServiceFields({ chosen }: { chosen: Service }): JSX.Element {
  const action = shownAction.value;
  const url = pendingService.value ? "" : addressOf(action);
  return (
    <>
      <p class="soft">{chosen.how}</p>
      {chosen.companion && <CompanionBox companion={chosen.companion} />}
      {chosen.asks && (
        <ConfigText
          label={chosen.asks.label}
          value={url && chosen.read ? `${url}?${action.name}=` : url}
          placeholder={chosen.asks.example}
          hint={PUBLIC_ACTION}
          onText={(text, isFinal) => onAddress(chosen, text, isFinal)}
        />
      )}
      {url && (
        <div class="export-pair">
          <ConfigText label="Button text" placeholder={DEFAULTS.action.label} {...actionText("label")} />
          {!chosen.addresses && (
            <ConfigText label="Name of the answers" placeholder="choices" {...actionText("name")} />
          )}
        </div>
      )}
    </>
  );
}

function ResultsFields(): JSX.Element {
  const isOwn = service.value?.givesCounts && !service.value.addresses;
  const onUrl = (text: string): string | undefined =>
    tryEdit(
      (now) => ({ ...now, results: withValue(now.results ?? {}, "url", text.trim() || undefined) }),
      "results.url",
    );
  return (
    <>
      {isOwn && (
        <Notice>
          Your server answers each post with the counts: <code>{'{"counts":{"Jazz":12,"Folk":3},"voters":14}'}</code>
        </Notice>
      )}
      {(isOwn || config.value.results?.url) && (
        <ConfigText
          label="Address of the counts"
          value={config.value.results?.url ?? ""}
          placeholder="Optional"
          hint="The picker asks it again every few seconds, so that the results stay live."
          onText={onUrl}
        />
      )}
      {boardUrl.value && config.value.action?.url && (
        <SwitchRow checked={settings.value.isBoard} onChange={(isBoard) => changeSettings({ isBoard })}>
          Give me the code for a live board, which takes no votes
        </SwitchRow>
      )}
    </>
  );
}

function keepOnSite(): void {
  const isPoll = way.peek() === "results";
  answer("site");
  if (isPoll) tryEdit((now) => ({ results: {}, ...now }));
}

export function ButtonStep(): JSX.Element {
  const chosen = service.value;
  const isPoll = way.value === "results";
  const offered = SERVICES.filter((each) => !isPoll || each.givesCounts || each === chosen);
  useEffect(
    () => () => {
      pendingService.value = null;
    },
    [],
  );
  const menu = (
    <Menu
      label="Service"
      prompt="Choose a service…"
      value={chosen?.name ?? ""}
      options={offered.map(({ name }) => [name, name])}
      onChange={choose}
    />
  );
  const help = isPoll
    ? "With no server of your own, a Google sheet can keep the votes and count them."
    : "With no server of your own, Google Forms collects them in a sheet, and Formspree emails them.";
  return (
    <Step title={isPoll ? "Say where the votes are counted" : "Say where the button sends the answers"} aside={menu}>
      {!chosen && settings.value.place === "wordpress" && (
        <Notice actions={<Button onClick={keepOnSite}>Keep them on this site</Button>}>
          WordPress can keep and count the answers itself, with nothing to set up.
        </Notice>
      )}
      {chosen ? <ServiceFields key={chosen.name} chosen={chosen} /> : <p class="soft">{help}</p>}
      {isPoll && <ResultsFields />}
    </Step>
  );
}
