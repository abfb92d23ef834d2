import { signal, useComputed } from "@preact/signals";
import { Search } from "lucide-static";
import type { JSX } from "preact";
import { pickedRows } from "../document/list-state.ts";
import { editsNarrowOnly } from "../document/preview-page.ts";
import { wantedOption } from "../document/wanted-option.ts";
import { type InspectorTab, inspectorTab } from "../document/workspace.ts";
import { Icon } from "../ui/icon.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { GROUPS } from "./groups.ts";
import { LookRow } from "./look-row.tsx";
import { NarrowScope } from "./narrow-scope.tsx";
import { helpOption } from "./option-field.tsx";
import { OptionGroup } from "./option-group.tsx";
import "./inspector.css";

const MotionTools = onDemand(async () => (await import("./later-parts.ts")).MotionTools);
const SearchResults = onDemand(async () => (await import("./later-parts.ts")).SearchResults);
const ItemHeading = onDemand(async () => (await import("./later-parts.ts")).ItemHeading);

/** Its results stand in for the tab, until another is opened. */
const query = signal("");
for (const cause of [inspectorTab, wantedOption]) cause.subscribe(() => (query.value = ""));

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
  motion: "Start from a feel. The preview shows each change at work.",
  rules: "What a visitor may choose, do and send. Switch the preview to Try to test it.",
};

/** Hidden from screen readers, which get the same text with each control. */
function Help(): JSX.Element {
  const option = helpOption.value;
  const tab = inspectorTab.value;
  const isHere = GROUPS.some((group) => (query.value || group.tab === tab) && option && group.options.includes(option));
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
  if (!picks) return <ItemHeading />;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the controls inside it
    <div onKeyDown={backToList}>
      <ItemHeading />
      <Groups key={picks} tab="item" />
    </div>
  );
}

function SearchField(): JSX.Element {
  return (
    <div class="search option-search">
      <Icon svg={Search} />
      <input
        class="input"
        type="search"
        aria-label="Find an option"
        placeholder="Find an option"
        data-own-undo
        value={query.value}
        onInput={(event) => {
          query.value = event.currentTarget.value;
        }}
      />
    </div>
  );
}

function TabContent({ tab }: { tab: InspectorTab }): JSX.Element {
  const wanted = query.value.trim();
  if (wanted) return <SearchResults query={wanted} />;
  return (
    <>
      {tab === "look" && !editsNarrowOnly.value && <LookRow />}
      {tab === "motion" && <MotionTools />}
      {tab === "item" ? <ItemTab /> : <Groups tab={tab} />}
    </>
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
          query.value = "";
        }}
      >
        <SearchField />
        {(query.value || (tab === "rules" ? editsNarrowOnly.value : tab !== "item")) && <NarrowScope />}
        <TabContent tab={tab} />
      </Tabs>
      <Help />
    </aside>
  );
}
