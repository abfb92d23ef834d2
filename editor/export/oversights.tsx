import type { JSX } from "preact";
import { quoted } from "../../lists/wording.ts";
import { itemsWhere, labelsOf } from "../../markup/route/visitor.ts";
import type { Fix, Obstacle, Way } from "../../markup/route.ts";
import type { Config } from "../../schema/types.ts";
import { announce } from "../document/announce.ts";
import { editConfig } from "../document/document.ts";
import { editItems } from "../document/item-commands.ts";
import { revealItems } from "../document/list-state.ts";
import { withValue } from "../document/paths.ts";
import { mapItems } from "../document/tree-edits.ts";
import { phonePane } from "../document/workspace.ts";
import { Button } from "../ui/button.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Notice } from "../ui/notice.tsx";

const TONES = { stop: "error", warning: "warning", note: "info" } as const;

export function openItem(id: string | undefined): void {
  closeDialog();
  if (id !== undefined) revealItems([id]);
  phonePane.value = "settings";
}

function selectNone(): void {
  editItems((entries) => mapItems(entries, (item) => withValue(item, "selected", undefined)));
}

function apply({ change, done }: Fix): void {
  if (editConfig(change)) announce(done);
}

/** What the judge of the route found, each with the button that puts it right. */
export function Obstacles({ obstacles }: { obstacles: Obstacle[] }): JSX.Element {
  const actionOf = ({ fix, item }: Obstacle): JSX.Element | false =>
    fix ? (
      <Button onClick={() => apply(fix)}>{fix.label}</Button>
    ) : (
      item !== undefined && <Button onClick={() => openItem(item)}>Open the item</Button>
    );
  return (
    <>
      {obstacles.map((obstacle) => (
        <Notice key={obstacle.code} tone={TONES[obstacle.level]} actions={actionOf(obstacle)}>
          {obstacle.message}
        </Notice>
      ))}
    </>
  );
}

/** A filter or a remembered choice goes with any way, so one that was only tried would be published unnoticed. */
export function OtherJobs({ config, way }: { config: Config; way: Way }): JSX.Element {
  const { filter, selection: { remember, param } = {} } = config;
  const remove = (...paths: string[]): unknown =>
    editConfig((now) => paths.reduce((next, path) => withValue(next, path, undefined), now));
  const forget = <Button onClick={() => remove("selection.remember", "selection.param")}>Don’t remember it</Button>;
  return (
    <>
      {way !== "filter" && filter?.items && (
        <Notice actions={<Button onClick={() => remove("filter")}>Don’t filter</Button>}>
          The choice also filters the page’s cards, {quoted(filter.items)}.
        </Notice>
      )}
      {way !== "remember" && way !== "filter" && (remember || param) && (
        <Notice actions={forget}>
          The choice is also remembered, in {remember ? "the visitor’s browser" : "the page’s address"}.
        </Notice>
      )}
    </>
  );
}

/** It is easily left in a picker unnoticed. */
export function Preselected({ config }: { config: Config }): JSX.Element | null {
  const selected = itemsWhere(config, (item) => item.selected);
  if (selected.length === 0) return null;
  return (
    <Notice actions={<Button onClick={selectNone}>Start with none</Button>}>
      Every visitor starts with {labelsOf(selected)} already selected.
    </Notice>
  );
}
