import { Plus, X } from "lucide-static";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { pickedIds, rows, rowsById } from "../document/list-state.ts";
import { matchRows } from "../document/rows.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Popover } from "../ui/popover.tsx";
import type { ControlProps } from "./control.ts";
import "./related-control.css";

const MOST_LISTED = 60;

function ItemChecklist({ ids, onToggle }: { ids: string[]; onToggle(id: string): void }): JSX.Element {
  const [query, setQuery] = useState("");
  const search = useRef<HTMLInputElement>(null);
  const found = matchRows(rows.value, query.trim()).filter(({ id }) => !pickedIds.value.has(id));
  // The panel is placed a moment later, and the inspector must not scroll to where it was before.
  useLayoutEffect(() => search.current?.focus({ preventScroll: true }), []);
  return (
    <>
      <input
        ref={search}
        class="input"
        type="search"
        aria-label="Find an item"
        placeholder="Find an item"
        data-own-undo
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && query.trim() && found[0] && onToggle(found[0].id)}
      />
      <div class="item-checklist">
        {found.slice(0, MOST_LISTED).map(({ key, id, item, parent }) => (
          <label key={key}>
            <input type="checkbox" checked={ids.includes(id)} onChange={() => onToggle(id)} />
            <bdi>{item.label}</bdi> {parent && <bdi class="soft">{parent.item.label}</bdi>}
          </label>
        ))}
        {found.length === 0 && <p class="soft">No other item matches.</p>}
        {found.length > MOST_LISTED && <p class="soft">Type to find the other {found.length - MOST_LISTED}.</p>}
      </div>
    </>
  );
}

export function RelatedControl(props: ControlProps<string[] | undefined>): JSX.Element {
  const { isMixed, id, describedBy, onChange } = props;
  const ids = isMixed ? [] : [...new Set(props.value)];

  function toggle(other: string): void {
    const next = ids.includes(other) ? ids.filter((each) => each !== other) : [...ids, other];
    onChange(next.length > 0 ? next : undefined);
  }

  return (
    <>
      {isMixed && <span class="soft">Mixed</span>}
      {ids.map((other) => {
        const label = rowsById.value.get(other)?.item.label;
        const remove = (): void => {
          document.getElementById(id)?.focus();
          toggle(other);
        };
        return (
          <button
            key={other}
            type="button"
            class="chip"
            aria-label={`Stop suggesting ${label ?? other}`}
            title={label === undefined ? "No item has this id" : undefined}
            data-unknown={label === undefined || undefined}
            onClick={remove}
          >
            <bdi>{label ?? other}</bdi>
            <Icon svg={X} />
          </button>
        );
      })}
      <Popover
        label="Items to suggest"
        trigger={(opens) => (
          <Button id={id} icon={Plus} aria-label="Pick items to suggest" aria-describedby={describedBy} {...opens}>
            Pick items
          </Button>
        )}
      >
        {() => <ItemChecklist ids={ids} onToggle={toggle} />}
      </Popover>
    </>
  );
}
