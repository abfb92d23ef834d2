import { MousePointerClick } from "lucide-static";
import type { JSX } from "preact";
import { count } from "../../lists/wording.ts";
import { adviceByKey } from "../document/advice-state.ts";
import { pickedRows } from "../document/list-state.ts";
import { ancestorsOf } from "../document/rows.ts";
import { ItemSwatch } from "../items/item-swatch.tsx";
import { Icon } from "../ui/icon.tsx";
import { MODIFIER } from "../ui/modifier.ts";
import { AdviceNotice } from "./advice-notice.tsx";
import "./item-heading.css";

const SHOWN_SWATCHES = 3;

function NothingPicked(): JSX.Element {
  return (
    <div class="nothing-picked">
      <Icon svg={MousePointerClick} />
      <h2>Click a bubble to edit it</h2>
      <p>Or choose it in the list. Shift+click or {MODIFIER}click edits several at once.</p>
    </div>
  );
}

export function ItemHeading(): JSX.Element {
  const picked = pickedRows.value;
  if (picked.length === 0) return <NothingPicked />;
  const only = picked.length === 1 ? picked[0] : undefined;
  const parents = only?.parent ? ancestorsOf(only).map((row) => row.item.label) : undefined;
  const advice = (only && adviceByKey.value.get(only.key)) ?? [];
  const detail = only ? parents && `Under ${parents.join(" › ")}` : "A change applies to all of them";
  return (
    <div class="item-heading">
      <div class="item-title">
        <span class="item-swatches">
          {picked.slice(0, SHOWN_SWATCHES).map(({ key, item }) => (
            <ItemSwatch key={key} rowKey={key} icon={item.icon} />
          ))}
        </span>
        <div>
          <h2>{only ? <bdi>{only.item.label}</bdi> : count(picked.length, "item")}</h2>
          {detail && <p>{detail}</p>}
        </div>
      </div>
      {advice.map((piece) => (
        <AdviceNotice key={piece.summary} piece={piece} />
      ))}
    </div>
  );
}
