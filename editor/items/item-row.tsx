import { useComputed } from "@preact/signals";
import { Ban, Check, ChevronRight, GripVertical, Image, ImageOff, Link, TriangleAlert } from "lucide-static";
import type { JSX } from "preact";
import type { Item } from "../../schema/types.ts";
import { adviceByKey } from "../document/advice-state.ts";
import { activeKey, collapsedKeys, matches, pickedKeys, renaming } from "../document/list-state.ts";
import { Icon } from "../ui/icon.tsx";
import { ItemSwatch } from "./item-swatch.tsx";
import { RenameField } from "./rename-field.tsx";
import { ROW_HEIGHT } from "./row-drag.ts";
import "./item-row.css";

/** Plain values and the immutable item, so that a row is drawn again only when it differs. */
interface ItemRowProps {
  rowKey: number;
  item: Item;
  depth: number;
  index: number;
  siblingCount: number;
  position: number;
}

export const rowElementId = (key: number): string => `row-${key}`;

export function ItemRow({ rowKey, item, depth, index, siblingCount, position }: ItemRowProps): JSX.Element {
  const isPicked = useComputed(() => pickedKeys.value.has(rowKey)).value;
  const isActive = useComputed(() => activeKey.value === rowKey).value;
  const isRenaming = useComputed(() => renaming.value?.key === rowKey).value;
  const isOpen = useComputed(() => matches.value !== null || !collapsedKeys.value.has(rowKey)).value;
  const advice = useComputed(() => adviceByKey.value.get(rowKey)?.[0]?.summary).value;
  const isBroken = useComputed(() => adviceByKey.value.get(rowKey)?.[0]?.kind === "broken").value;
  const childCount = item.children?.length ?? 0;
  const notes = [
    advice,
    item.selected && "Selected at first",
    item.href && "A link",
    item.disabled && "Disabled",
  ].filter(Boolean);

  return (
    // biome-ignore lint/a11y/useFocusableInteractive: focus stays on the tree, which points here with aria-activedescendant
    <div
      id={rowElementId(rowKey)}
      class="row"
      role="treeitem"
      aria-label={item.label}
      aria-description={notes.join(". ") || undefined}
      aria-level={depth + 1}
      aria-posinset={index + 1}
      aria-setsize={siblingCount}
      aria-selected={isPicked}
      aria-expanded={childCount > 0 ? isOpen : undefined}
      data-row={rowKey}
      data-active={isActive || undefined}
      style={{ top: `${position * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px`, "--depth": depth }}
    >
      <span class="row-twisty" data-part={childCount > 0 ? "twisty" : undefined}>
        {childCount > 0 && <Icon svg={ChevronRight} />}
      </span>
      <span class="row-swatch" data-part="swatch" title="Add to or take from the selection">
        <ItemSwatch rowKey={rowKey} icon={item.icon} />
      </span>
      {isRenaming ? (
        <RenameField rowKey={rowKey} label={item.label} />
      ) : (
        <>
          <span class="row-label">
            <bdi>{item.label}</bdi>
          </span>
          {childCount > 0 && !isOpen && <span class="row-count">{childCount}</span>}
          {item.selected && (
            <span class="row-tag" title="Visitors find this one already selected">
              <Icon svg={Check} />
              Preselected
            </span>
          )}
          {item.href && <Mark svg={Link} title={`Links to ${item.href}`} />}
          {item.disabled && <Mark svg={Ban} title="Disabled" />}
          {item.image && !isBroken && <Mark svg={Image} title="Has a picture" />}
          {advice && (
            <Mark svg={isBroken ? ImageOff : TriangleAlert} title={advice} tone={isBroken ? "error" : "warning"} />
          )}
          <span class="row-grip" data-part="grip">
            <Icon svg={GripVertical} />
          </span>
        </>
      )}
    </div>
  );
}

function Mark({ svg, title, tone }: { svg: string; title: string; tone?: string }): JSX.Element {
  return (
    <span class="row-mark" data-tone={tone} title={title}>
      <Icon svg={svg} />
    </span>
  );
}
