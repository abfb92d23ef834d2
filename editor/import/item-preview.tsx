import { ChevronRight, Image, Languages, Link, Search, TriangleAlert, Waypoints } from "lucide-static";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useState } from "preact/hooks";
import type { Answers } from "../../lists/answers.ts";
import type { LineKey } from "../../lists/plan/outline.ts";
import type { PreviewLine } from "../../lists/preview.ts";
import { count } from "../../lists/wording.ts";
import { idOf } from "../../schema/items.ts";
import type { Fill, Item } from "../../schema/types.ts";
import { isIconUrl } from "../../schema/urls.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Swatch } from "./swatch.tsx";
import "./item-preview.css";

const PAGE = 100;
/** A longer tree starts folded, but for a glimpse of its first branch. */
const MOST_UNFOLDED = 40;
const GLIMPSE = 8;

interface ItemPreviewProps {
  lines: PreviewLine[];
  fills: ReadonlyMap<string, Fill>;
  pending: Answers[];
  onAnswer(change: Answers): void;
}

/** How many lines stand directly under each. */
function countChildren(lines: PreviewLine[]): Map<PreviewLine, number> {
  const counts = new Map<PreviewLine, number>();
  const above: PreviewLine[] = [];
  for (const line of lines) {
    above[line.depth] = line;
    const parent = above[line.depth - 1];
    if (parent) counts.set(parent, (counts.get(parent) ?? 0) + 1);
  }
  return counts;
}

function withoutFolded(lines: PreviewLine[], isOpen: (line: PreviewLine) => boolean): PreviewLine[] {
  let foldedAt = Number.POSITIVE_INFINITY;
  return lines.filter((line) => {
    if (line.depth > foldedAt) return false;
    foldedAt = isOpen(line) ? Number.POSITIVE_INFINITY : line.depth;
    return true;
  });
}

function Fact({ icon, label, texts }: { icon: string; label: string; texts?: string[] }): JSX.Element | null {
  if (!texts?.length) return null;
  const text = `${label}: ${texts.join(", ")}`;
  return (
    <span role="img" aria-label={text} title={text}>
      <Icon svg={icon} />
    </span>
  );
}

function Facts({ item, amount, translated }: { item: Item; amount?: string; translated?: string[] }): JSX.Element {
  const picture = item.image ?? (item.icon && isIconUrl(item.icon) ? item.icon : undefined);
  const flags = [item.selected && "selected", item.disabled && "disabled"].filter(Boolean);
  return (
    <div>
      {picture && (
        <span role="img" aria-label="With a picture" title={picture.slice(0, 200)}>
          <Icon svg={Image} />
        </span>
      )}
      {item.href && (
        <span role="img" aria-label="A link" title={item.href}>
          <Icon svg={Link} />
        </span>
      )}
      <Fact icon={Search} label="Keywords" texts={item.keywords} />
      <Fact icon={Waypoints} label="Related" texts={item.related} />
      <Fact icon={Languages} label="Translations" texts={translated} />
      {flags.length > 0 && <span>{flags.join(", ")}</span>}
      {item.id !== undefined && <code title={`Id: ${item.id}`}>{item.id}</code>}
      {(amount || item.size !== undefined) && <span class="import-amount">{amount || `size ${item.size}`}</span>}
    </div>
  );
}

/** The items as they will be, with the rows that are left out in their places. */
export function ItemPreview({ lines, fills, pending, onAnswer }: ItemPreviewProps): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const [wantsNoted, setWantsNoted] = useState(false);
  const [unfolded, setUnfolded] = useState<ReadonlyMap<LineKey, boolean>>(new Map());
  const awaited = new Map(pending.flatMap(({ ticks }) => ticks ?? []));
  const children = countChildren(lines);
  const tops = lines.filter(({ item, depth }) => item && depth === 0);
  const startsOpen = (line: PreviewLine): boolean =>
    lines.length <= MOST_UNFOLDED || (line === tops[0] && (tops.length <= 10 || (children.get(line) ?? 0) <= GLIMPSE));
  const isOpen = (line: PreviewLine): boolean => unfolded.get(line.key) ?? startsOpen(line);
  const unfold = ({ key }: PreviewLine, opens: boolean): void => setUnfolded(new Map(unfolded).set(key, opens));
  const noted = lines.filter(({ remarks }) => remarks.length > 0);
  const onlyNoted = wantsNoted && noted.length > 0;
  const listed = onlyNoted ? noted : withoutFolded(lines, isOpen);
  const shown = listed.slice(0, limit);
  const tabStop = shown.find(({ canTick }) => canTick);

  /** A hundred tick boxes would be a hundred tab stops before the Import button, so they share one. */
  function onKey(event: TargetedKeyboardEvent<HTMLInputElement>, line: PreviewLine): void {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const boxes = [...(event.currentTarget.closest("tbody")?.querySelectorAll<HTMLElement>("input:enabled") ?? [])];
    if (step) boxes[boxes.indexOf(event.currentTarget) + step]?.focus();
    else unfold(line, event.key === "ArrowRight");
  }

  const draw = (line: PreviewLine): JSX.Element[] => {
    const { key, text, item, depth, canTick, amount, translated, fate, remarks } = line;
    const below = onlyNoted ? undefined : children.get(line);
    const indent = { "--depth": onlyNoted ? 0 : depth };
    const row = (
      <tr key={key} data-included={item !== null}>
        <th scope="row">
          <input
            type="checkbox"
            aria-label={typeof key === "number" ? `Import row ${key}` : `Import ${text}`}
            title={typeof key === "number" ? `Row ${key}` : undefined}
            checked={awaited.get(key) ?? item !== null}
            disabled={!canTick}
            tabIndex={line === tabStop ? 0 : -1}
            onChange={(event) => onAnswer({ ticks: [[key, event.currentTarget.checked]] })}
            onKeyDown={(event) => onKey(event, line)}
          />
        </th>
        <td style={indent}>
          <div class="import-label">
            <Swatch fill={item ? fills.get(idOf(item)) : undefined} size={item?.size} icon={item?.icon} />
            <bdi title={text}>{text}</bdi>
            {item?.caption && <span class="import-caption soft">{item.caption}</span>}
            {below && (
              <button
                type="button"
                class="import-fold"
                tabIndex={-1}
                aria-label={`${below} under ${text}`}
                aria-expanded={isOpen(line)}
                onClick={() => unfold(line, !isOpen(line))}
              >
                {below}
                <Icon svg={ChevronRight} />
              </button>
            )}
            {fate && (
              <span class="import-tag" data-kind={fate === "New" ? "added" : "changed"} title={fate}>
                {fate === "New" ? fate : "Changed"}
              </span>
            )}
          </div>
        </td>
        <td class="import-facts">{item && <Facts item={item} amount={amount} translated={translated} />}</td>
      </tr>
    );
    const note = (
      <tr key={`${key} note`}>
        <td />
        <td colSpan={2} style={indent}>
          <p class="import-remark">{remarks.join(" ")}</p>
        </td>
      </tr>
    );
    return remarks.length > 0 ? [row, note] : [row];
  };

  return (
    <section class="import-items" aria-label="Items">
      <header>
        <h3>Your items</h3>
        {noted.length > 0 && (
          <Button
            variant="ghost"
            icon={TriangleAlert}
            aria-pressed={onlyNoted}
            onClick={() => setWantsNoted(!onlyNoted)}
          >
            {count(noted.length, "row")} with a note
          </Button>
        )}
      </header>
      <div class="import-rows">
        <table aria-label="Rows to import">
          <tbody>{shown.flatMap(draw)}</tbody>
        </table>
        {listed.length > limit && (
          <Button variant="ghost" class="import-more" onClick={() => setLimit(limit + 5 * PAGE)}>
            Show more ({limit} of {listed.length.toLocaleString("en")} shown)
          </Button>
        )}
      </div>
    </section>
  );
}
