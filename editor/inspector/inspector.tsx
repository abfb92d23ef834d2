import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { pickedRows } from "../document/list-state.ts";
import { type InspectorTab, inspectorTab } from "../document/workspace.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { GROUPS } from "./groups.ts";
import { ItemHeading, NothingPicked } from "./item-heading.tsx";
import { LookRow } from "./look-row.tsx";
import { helpOption } from "./option-field.tsx";
import { OptionGroup } from "./option-group.tsx";
import "./inspector.css";

const FeelCards = onDemand(async () => (await import("./feel-cards.tsx")).FeelCards);

const TABS = [
  { id: "item", label: "Item" },
  { id: "look", label: "Look" },
  { id: "layout", label: "Layout" },
  { id: "motion", label: "Motion" },
  { id: "rules", label: "Rules" },
] as const;

const TAB_HELP: Record<InspectorTab, string> = {
  item: "What is set here wins over the look of the whole picker.",
  look: "Start from a look, or from your brand’s colours. Point at an option to read what it does.",
  layout: "The box, and how bubbles fill it.",
  motion: "Start from a feel. Drag the target in the preview to move the centre.",
  rules: "What a visitor may choose, do and send. Switch the preview to Try to test it.",
};

/** Hidden from screen readers, which get the same text with each control. */
function Help(): JSX.Element {
  const option = helpOption.value;
  const tab = inspectorTab.value;
  const isHere = GROUPS.some((group) => group.tab === tab && option && group.options.includes(option));
  return (
    <p class="help" aria-hidden="true" data-general={!(option && isHere) || undefined}>
      {option && isHere ? (
        <>
          <strong>{option.title}.</strong> {option.description}
        </>
      ) : (
        TAB_HELP[tab]
      )}
    </p>
  );
}

function Groups({ tab }: { tab: InspectorTab }): JSX.Element {
  return (
    <>
      {GROUPS.filter((group) => group.tab === tab).map((group) => (
        <OptionGroup key={group.title} group={group} />
      ))}
    </>
  );
}

/** The way back from the list's E and U. Half-typed text and an open popover take Escape first. */
function backToList({ key, defaultPrevented, isComposing }: KeyboardEvent): void {
  if (key !== "Escape" || defaultPrevented || isComposing || document.querySelector(".popover")) return;
  document.querySelector<HTMLElement>("[role=tree]")?.focus();
}

function ItemTab(): JSX.Element {
  // As a key, this drops half-typed text when other items are picked.
  const picks = useComputed(() => pickedRows.value.map((row) => row.key).join()).value;
  if (!picks) return <NothingPicked />;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the controls inside it
    <div onKeyDown={backToList}>
      <ItemHeading />
      <Groups key={picks} tab="item" />
    </div>
  );
}

export function Inspector(): JSX.Element {
  const tab = inspectorTab.value;
  return (
    <aside class="panel inspector" aria-label="Options">
      <Tabs<InspectorTab>
        label="Kinds of option"
        tabs={TABS}
        active={tab}
        onChange={(id) => {
          inspectorTab.value = id;
        }}
      >
        {tab === "look" && <LookRow />}
        {tab === "motion" && <FeelCards />}
        {tab === "item" ? <ItemTab /> : <Groups tab={tab} />}
      </Tabs>
      <Help />
    </aside>
  );
}
