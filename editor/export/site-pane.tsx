import {
  Blocks,
  ChartPie,
  CircleOff,
  Database,
  FolderGit2,
  Globe,
  Link,
  ListFilter,
  PanelsTopLeft,
  Send,
  SquareCheckBig,
  TextCursorInput,
} from "lucide-static";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Icon } from "../ui/icon.tsx";
import { AnswerStep } from "./answer-steps.tsx";
import { PlaceSteps } from "./place-steps.tsx";
import { type Answer, answersFor, plan, way } from "./plan.ts";
import { SampleStep } from "./sample-step.tsx";
import { changeSettings, type Settings, settings } from "./settings.ts";
import { Step } from "./step.tsx";
import { answer } from "./tried-button.ts";
import "./site-pane.css";

interface Card {
  label: string;
  icon: string;
  detail: string;
}

const PLACES: (Card & { value: Settings["place"] })[] = [
  { value: "wordpress", label: "WordPress", icon: PanelsTopLeft, detail: "With a plugin and its block" },
  { value: "builder", label: "A site builder", icon: Blocks, detail: "Such as Webflow, Squarespace or Wix" },
  { value: "site", label: "My own site", icon: Globe, detail: "A page whose HTML I can change" },
  { value: "repo", label: "A repo", icon: FolderGit2, detail: "An app in git, such as Next.js or Vue" },
];

const SEND_FORM = "send the form once, and see that the choice arrives";
const RELOAD = "choose a bubble, reload, and see that it is still chosen";
const PRESS = "press the button once, and see that the choice arrives";

/** `check` ends the last step's sentence. */
const ANSWERS: Record<Answer, Card & { check: string }> = {
  site: { label: "On this site", icon: Database, detail: "WordPress keeps and counts them", check: PRESS },
  field: {
    label: "Into a field",
    icon: TextCursorInput,
    detail: "Of a form that the page already has",
    check: SEND_FORM,
  },
  button: { label: "Its own button", icon: Send, detail: "To my email, a sheet or another page", check: PRESS },
  form: {
    label: "With the form",
    icon: SquareCheckBig,
    detail: "As a new field of the form around it",
    check: SEND_FORM,
  },
  links: { label: "As links", icon: Link, detail: "Each bubble opens a page", check: "and follow a link" },
  results: {
    label: "Show results",
    icon: ChartPie,
    detail: "A poll whose voters see the counts",
    check: "and see that the counts show",
  },
  filter: {
    label: "Filter the page",
    icon: ListFilter,
    detail: "Only matching posts or products stay",
    check: "choose a bubble, and see that the right cards stay",
  },
  nowhere: {
    label: "Nowhere",
    icon: CircleOff,
    detail: "It is for show, or for the visitor’s next visit",
    check: "and choose a bubble",
  },
};

interface QuestionProps<Value> {
  text: string;
  chosen: string | undefined;
  choices: (Card & { value: Value })[];
  onChoose(value: Value): void;
}

function Question<Value extends string>({ text, chosen, choices, onChoose }: QuestionProps<Value>): JSX.Element {
  const id = useId();
  return (
    <fieldset class="export-question">
      <legend>{text}</legend>
      <div>
        {choices.map(({ value, label, icon, detail }) => (
          <label key={value} title={detail}>
            <input
              type="radio"
              name={id}
              aria-label={label}
              aria-description={detail}
              checked={chosen === value}
              onChange={() => onChoose(value)}
            />
            <Icon svg={icon} />
            <strong>{label}</strong>
            <small>{detail}</small>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** A way that the picker suggested is fixed with the place, so that later edits cannot change it. */
const setPlace = (place: Settings["place"]): void =>
  changeSettings({ place, ...(way.peek() && { answers: way.peek() }) });

/** Two questions, and then only the steps that their answers call for. */
export function SitePane(): JSX.Element {
  const { place } = settings.value;
  const current = plan.value;
  const answers = answersFor(place).map((value) => ({ value, ...ANSWERS[value] }));
  return (
    <>
      <div class="export-questions" data-answered={current ? true : undefined}>
        <Question text="Where is the picker going?" onChoose={setPlace} chosen={place} choices={PLACES} />
        <Question text="Where should the answers go?" onChoose={answer} chosen={way.value} choices={answers} />
      </div>
      {current && way.value && (
        <ol class="export-steps">
          <AnswerStep way={way.value} />
          <SampleStep plan={current} />
          <PlaceSteps plan={current} />
          <Step title="Publish, and try it">
            <p class="soft">
              {place === "builder" && "A builder may show the picker only on the published page. "}
              Open the page as a visitor would, {current.way === "remember" ? RELOAD : ANSWERS[way.value].check}.
            </p>
          </Step>
        </ol>
      )}
    </>
  );
}
