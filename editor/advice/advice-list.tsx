import { TriangleAlert } from "lucide-static";
import type { JSX } from "preact";
import type { Advice, Fix } from "../../advice/types.ts";
import { count } from "../../lists/wording.ts";
import { applyFix } from "../document/advice-state.ts";
import { revealItems, rows } from "../document/list-state.ts";
import { goToOption } from "../document/wanted-option.ts";
import { ItemSwatch } from "../items/item-swatch.tsx";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import "./advice-list.css";

const MOST_LISTED = 50;

/** Each fix once, with what it mends. */
function fixesIn(list: readonly Advice[]): { fix: Fix; items: number }[] {
  const byChanges = new Map<string, { fix: Fix; items: number }>();
  for (const { fix, kind } of list) {
    if (!fix || kind !== "fit") continue;
    const key = JSON.stringify(fix);
    byChanges.set(key, { fix, items: (byChanges.get(key)?.items ?? 0) + 1 });
  }
  return [...byChanges.values()];
}

export function AdviceList({ list, close }: { list: readonly Advice[]; close(): void }): JSX.Element {
  const unlisted = list.length - MOST_LISTED;
  const fixButton = (fix: Fix): JSX.Element => (
    <Button
      variant="primary"
      onClick={() => {
        close();
        applyFix(fix);
      }}
    >
      {fix.label}
    </Button>
  );
  return (
    <ul class="menu advice-list">
      {fixesIn(list).map(({ fix, items }) => (
        <li key={JSON.stringify(fix)} class="advice-fix">
          <span class="advice-text">
            <strong>{count(items, "label")} will read badly on a phone</strong>
          </span>
          {fixButton(fix)}
        </li>
      ))}
      {list.slice(0, MOST_LISTED).map(({ rowKey, option, summary, mend, fix }) => {
        if (fix && rowKey === undefined) {
          return (
            <li key={mend} class="advice-fix">
              <span class="advice-text">
                <strong>{summary}</strong> <span class="soft">{mend}</span>
              </span>
              {fixButton(fix)}
            </li>
          );
        }
        const row = rows.value.find(({ key }) => key === rowKey);
        const open = (): void => {
          close();
          if (row) revealItems([row.id]);
          else if (option) goToOption(option);
        };
        return (
          <li key={`${rowKey} ${summary} ${mend}`}>
            <button type="button" onClick={open}>
              {row ? <ItemSwatch rowKey={row.key} icon={row.item.icon} /> : <Icon svg={TriangleAlert} />}
              <span class="advice-text">
                <strong>{row?.item.label ?? summary}</strong> <span class="soft">{row ? summary : mend}</span>
              </span>
            </button>
          </li>
        );
      })}
      {unlisted > 0 && <li class="popover-note">{unlisted} more are marked in the item list.</li>}
    </ul>
  );
}
