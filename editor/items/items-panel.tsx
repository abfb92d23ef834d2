import { useComputed } from "@preact/signals";
import { ClipboardList, Plus, Search } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { config } from "../document/document.ts";
import { addItem } from "../document/item-commands.ts";
import { matches, pickedRows, pickVisible, query, rows, searchFor, visibleRows } from "../document/list-state.ts";
import { importText } from "../import/index.tsx";
import { LiveListNote } from "../source/index.tsx";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { ItemList } from "./item-list.tsx";
import { ListToolbar } from "./list-toolbar.tsx";
import "./items.css";

function Tally(): JSX.Element {
  const [total, found, picked] = [rows.value.length, matches.value?.size, pickedRows.value.length];
  const text = `${found === undefined ? "" : `${found} of `}${count(total, "item")}`;
  return (
    <div class="list-tally">
      <span role="status">{picked > 1 ? `${text}, ${picked} selected` : text}</span>
      {(found ?? total) > 1 && (
        <button type="button" onClick={() => pickVisible()}>
          Select all
        </button>
      )}
    </div>
  );
}

export function ItemsPanel(): JSX.Element {
  const hasRows = useComputed(() => visibleRows.value.length > 0).value;
  const isLive = useComputed(() => Boolean(config.value.source)).value;
  return (
    <div class="items-panel">
      <div class="items-head">
        <Button icon={Plus} onClick={() => addItem(null)}>
          Add item
        </Button>
        <Button icon={ClipboardList} onClick={() => importText("")}>
          Paste a list
        </Button>
        <div class="search">
          <Icon svg={Search} />
          <input
            class="input"
            type="search"
            aria-label="Search items"
            placeholder="Search"
            data-own-undo
            value={query.value}
            onInput={(event) => searchFor(event.currentTarget.value)}
          />
        </div>
      </div>
      <Tally />
      {isLive && <LiveListNote />}
      {hasRows ? (
        <ItemList />
      ) : (
        <p class="list-empty">
          {query.value.trim()
            ? `No item matches “${query.value.trim()}”.`
            : "No items yet. Add them one by one, paste a list, or drop a spreadsheet or pictures here."}
        </p>
      )}
      <p id="list-keys" hidden>
        Enter renames. E goes to the item’s options, U to its Upload button, and Escape comes back. Alt with the arrow
        keys reorders and nests. Shift with the arrow keys selects several.
      </p>
      <ListToolbar />
    </div>
  );
}
