import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { pickedRows } from "../document/list-state.ts";
import { phonePane, type SideTab, sideTab } from "../document/workspace.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { findOptions } from "./find-options.ts";
import type { Group } from "./groups.ts";
import { OptionField } from "./option-field.tsx";
import { suitsPicks } from "./relevance.ts";
import "./search-results.css";

/** What is edited beside the preview. */
const ELSEWHERE: { tab: SideTab; label: string; names: string[] }[] = [
  { tab: "items", label: "Open the list of items", names: ["items"] },
  { tab: "languages", label: "Open Languages", names: ["translations", "translate", "languages"] },
];

function Found({ group: { tab, title, caution, options } }: { group: Group }): JSX.Element {
  const waiting = options.filter((option) => !suitsPicks(option)).map(({ title }) => `“${title}”`);
  const picks = tab === "item" ? pickedRows.value : [];
  return (
    <div class="group found-group">
      <h2>
        <span>{tab}</span>
        {picks.length > 0 && ` › ${picks.length > 1 ? count(picks.length, "item") : picks[0]?.item.label}`}
        {title && ` › ${title}`}
      </h2>
      <div key={picks.map(({ key }) => key).join()} class="group-body">
        {caution && <Notice>{caution}</Notice>}
        {options.filter(suitsPicks).map((option) => (
          <OptionField key={option.path} option={option} />
        ))}
        {waiting.length > 0 && (
          <p>
            To set {new Intl.ListFormat("en-GB").format(waiting)}, click one bubble
            {picks.length === 1 && " that has a picture or children"}.
          </p>
        )}
      </div>
    </div>
  );
}

/** The controls themselves, from every tab. */
export function SearchResults({ query }: { query: string }): JSX.Element {
  const groups = findOptions(query);
  const places = ELSEWHERE.filter(
    ({ names }) => query.length > 3 && names.some((name) => name.startsWith(query.toLowerCase())),
  );
  const total = groups.reduce((sum, { options }) => sum + options.length, places.length);
  return (
    <>
      <div class="found-head">
        <p role="status">{total > 0 ? count(total, "option") : `No option matches “${query}”.`}</p>
        {places.map(({ tab, label }) => (
          <Button
            key={tab}
            onClick={() => {
              sideTab.value = tab;
              phonePane.value = "list";
            }}
          >
            {label}
          </Button>
        ))}
      </div>
      {groups.map((group) => (
        <Found key={group.tab + group.title} group={group} />
      ))}
    </>
  );
}
