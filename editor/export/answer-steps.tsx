// The step that says where a visitor's choice goes.
import type { JSX } from "preact";
import { count, quoted } from "../../lists/wording.ts";
import { itemsWhere } from "../../markup/route/visitor.ts";
import { idOf } from "../../schema/items.ts";
import { CARD_KINDS } from "../controls/card-kinds.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config, editConfig } from "../document/document.ts";
import { valueAt, withValue } from "../document/paths.ts";
import { Button } from "../ui/button.tsx";
import { Segmented } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { ButtonStep } from "./button-step.tsx";
import { FieldStep } from "./field-step.tsx";
import { openItem } from "./oversights.tsx";
import type { Answer } from "./plan.ts";
import { ConfigText, Menu, More, SwitchRow, TextSetting } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { Step } from "./step.tsx";

const MATCHES = [
  { value: "any", label: "Any choice" },
  { value: "all", label: "All choices" },
];

/** The value and the handler for a text option of the config. */
function textAt(path: string): { value: string; onText(text: string): string | undefined } {
  return {
    value: `${valueAt(config.value, path) ?? ""}`,
    onText: (text) => tryEdit((now) => withValue(now, path, text.trim() || undefined), path),
  };
}

function FormStep(): JSX.Element {
  const { place } = settings.value;
  const toField = <Button onClick={() => changeSettings({ answers: "field" })}>Use a field</Button>;
  return (
    <Step title="Name the answers">
      {(place === "builder" || place === "wordpress") && (
        <Notice tone="warning" actions={toField}>
          A form made with a builder or a plugin often sends only the fields that it made itself. Filling in one of
          those is safer.
        </Notice>
      )}
      <TextSetting
        label="Form field name"
        setting="name"
        placeholder="topics[]"
        hint="The form sends each choice under this name. If it goes to PHP, as in WordPress, end the name with [], as in topics[]: otherwise PHP keeps only the last choice."
      />
    </Step>
  );
}

function LinksStep(): JSX.Element {
  const linked = itemsWhere(config.value, ({ href }) => href).length;
  // A parent is tapped to show its children.
  const unlinked = itemsWhere(config.value, ({ href, children }) => !href && !children?.length);
  const [first] = unlinked;
  const open = first && <Button onClick={() => openItem(idOf(first))}>Open the first without one</Button>;
  return (
    <Step title="Give each bubble its link" aside={open}>
      <p class="soft">
        Fill in Link on each item, or import a spreadsheet with a column of links.{" "}
        {first ? `${linked} of ${count(linked + unlinked.length, "bubble")} have one.` : "All have one."}
      </p>
    </Step>
  );
}

function SiteStep(): JSX.Element {
  const showResults = (isOn: boolean): unknown => editConfig((now) => withValue(now, "results", isOn ? {} : undefined));
  return (
    <Step title="Choose what voters see">
      <p class="soft">
        The plugin adds a button, and keeps each answer in your site’s database. You see the totals in WordPress, and
        can download the answers there.
      </p>
      <SwitchRow checked={config.value.results !== undefined} onChange={showResults}>
        Show voters the results
      </SwitchRow>
    </Step>
  );
}

function selectorFault(text: string): string | undefined {
  // Unlike :is(), :not() forgives no fault in its list.
  if (text && !CSS.supports(`selector(:not(${text}))`)) {
    return `${quoted(text)} is not a CSS selector. For the class “post”, write .post.`;
  }
  const isNoTag = /^[a-z]\w*$/i.test(text) && document.createElement(text) instanceof HTMLUnknownElement;
  return isNoTag ? `For the class ${quoted(text)}, put a dot in front: .${text}` : undefined;
}

function FilterStep(): JSX.Element {
  const cards = textAt("filter.items");
  const match = config.value.filter?.match ?? "any";
  const setMatch = (value: string): unknown =>
    editConfig((now) => withValue(now, "filter.match", value === "any" ? undefined : value));
  const onText = (text: string): string | undefined => selectorFault(text.trim()) ?? cards.onText(text);
  const aside = cards.value && (
    <Segmented label="A card must match" choices={MATCHES} value={match} onChange={setMatch} />
  );
  return (
    <Step title="Say what to filter" aside={aside}>
      <p class="soft">
        A card stays when one of its links, its WordPress categories and tags, or its data-tags names a chosen bubble.
      </p>
      <div class="export-tools">
        <Menu
          label="Kind of cards"
          prompt="Choose a usual kind of cards…"
          value={Object.values(CARD_KINDS).includes(cards.value) ? cards.value : ""}
          options={Object.entries(CARD_KINDS).map(([name, selector]) => [selector, name])}
          onChange={onText}
        />
      </div>
      <ConfigText
        label="The cards"
        value={cards.value}
        onText={onText}
        placeholder=".post"
        hint="For any other kind, type a CSS selector that fits each card, such as .w-dyn-item in Webflow."
      />
      <Remember />
    </Step>
  );
}

function Remember(): JSX.Element {
  const [browser, address] = [textAt("selection.remember"), textAt("selection.param")];
  return (
    <More title="Remember the choice" isUsed={Boolean(browser.value || address.value)}>
      <div class="export-pair">
        <ConfigText
          label="Keep it in the browser as"
          {...browser}
          placeholder="topics"
          hint="Pickers on your site with the same name share the choice."
        />
        <ConfigText
          label="Keep it in the address as"
          {...address}
          placeholder="topic"
          hint="A link with ?topic=Jazz then opens with Jazz chosen."
        />
      </div>
    </More>
  );
}

function NowhereStep(): JSX.Element {
  return (
    <Step title="Leave the choice with the visitor">
      <p class="soft">Your own script can read it, and the picker can keep it for their next page or visit.</p>
      <Remember />
    </Step>
  );
}

const STEPS: Record<Answer, () => JSX.Element> = {
  field: FieldStep,
  form: FormStep,
  button: ButtonStep,
  results: ButtonStep,
  site: SiteStep,
  links: LinksStep,
  filter: FilterStep,
  nowhere: NowhereStep,
};

export function AnswerStep({ way }: { way: Answer }): JSX.Element {
  const Chosen = STEPS[way];
  return <Chosen />;
}
