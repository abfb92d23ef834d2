// Which of the three forms the code takes, and why it is not the one with a first paint.
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { firstScreenOf } from "../../markup/first-paint/shown.ts";
import { leftToScript, whyButtonWaits } from "../../markup/first-paint.ts";
import type { CodeForm } from "../../markup/snippet.ts";
import { resolveSettings } from "../../schema/defaults.ts";
import type { Plan } from "./plan.ts";
import { Menu } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";

const FORMS: [CodeForm, string][] = [
  ["paint", "Bubbles that show before the script arrives"],
  ["tag", "One script tag, for a site that forbids inline styles"],
  ["element", "The element alone, for Alpine, Livewire or Klaro"],
];

export const LATER = "the bubbles appear when the script has loaded.";

/** The form that was asked for, as far as the way allows it. A field shows by itself until the script comes. */
export function formFor({ way }: Plan): CodeForm {
  const { form } = settings.value;
  return form === "paint" && way === "field" ? "tag" : form;
}

function describe(form: CodeForm, { way, config, options }: Plan): string {
  if (way === "field") {
    const place = form === "tag" ? "" : " The bubbles show where this code stands, so put it just before the field.";
    return `Visitors see your form’s own field until the script has loaded.${place}`;
  }
  if (form !== "paint") return `This code holds no styles of its own, so ${LATER}`;
  if (firstScreenOf(config).length === 0) return `The picker depends on another file, so ${LATER}`;
  const waits = config.action?.url && whyButtonWaits(resolveSettings(config, false), Boolean(options.name));
  const left = leftToScript(config);
  const lacks = [
    left > 0 && `Without JavaScript, ${count(left, "item")} cannot be reached.`,
    waits && `The button waits for the script, because ${waits}.`,
  ].filter(Boolean);
  const early = "The bubbles show at once, before the script has loaded";
  const works = lacks.length === 0 && ["form", "button", "links"].includes(way);
  return works ? `${early}, and work even without JavaScript.` : [`${early}.`, ...lacks].join(" ");
}

/** `instead` says why the code has another form than was asked for. */
export function CodeFormNote({ plan, form, instead }: { plan: Plan; form: CodeForm; instead?: string }): JSX.Element {
  return <p class="soft">{instead ? `${instead}, so ${LATER}` : describe(form, plan)}</p>;
}

/** `offered` leaves out the forms that cannot work in this place. */
export function CodeFormSettings({ plan, offered }: { plan: Plan; offered?: CodeForm[] }): JSX.Element {
  const { language } = settings.value;
  const form = formFor(plan);
  const forms = FORMS.filter(
    ([each]) => (offered?.includes(each) ?? true) && (each !== "paint" || plan.way !== "field"),
  );
  const tags = Object.keys(plan.config.translations ?? {});
  return (
    <div class="export-tools">
      <Menu
        label="Form of the code"
        value={forms.some(([each]) => each === form) ? form : "element"}
        options={forms}
        onChange={(value) => changeSettings({ form: value as CodeForm })}
      />
      {tags.length > 0 && form === "paint" && (
        <Menu
          label="Language until the script arrives"
          value={tags.includes(language) ? language : ""}
          options={[
            ["", "First shown in its own words"],
            ...tags.map((tag): [string, string] => [tag, `First shown in ${tag}`]),
          ]}
          onChange={(value) => changeSettings({ language: value })}
        />
      )}
    </div>
  );
}
