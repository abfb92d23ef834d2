import { ArrowRight } from "lucide-static";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Answers } from "../../lists/answers.ts";
import type { Rename } from "../../lists/plan/pairing.ts";
import type { Changes } from "../../lists/plan/update.ts";
import { quoted } from "../../lists/wording.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import "./renames.css";

const PAGE = 6;

interface RenamesProps {
  changes: Changes;
  onAnswer(change: Answers): void;
}

/** Lets a person say which of the list's new rows is an old item under another name. */
export function Renames({ changes: { renames, newPaths }, onAnswer }: RenamesProps): JSX.Element | null {
  const [limit, setLimit] = useState(PAGE);
  if (renames.length === 0) return null;

  const draw = ({ id, label, to, likely }: Rename): JSX.Element => {
    // A row stands for one item, so another that had it gives it up.
    const pair = (path: string): void => {
      const rivals = renames.filter((other) => other.to === path).map((other): [string, null] => [other.id, null]);
      onAnswer({ pairs: [...rivals, [id, path || null]] });
    };
    return (
      <li key={id} data-paired={to !== undefined}>
        <bdi title={label}>{label}</bdi>
        <Icon svg={ArrowRight} />
        <select
          class="input"
          aria-label={`${label} is now`}
          value={to ?? ""}
          onChange={(event) => pair(event.currentTarget.value)}
        >
          <option value="">Not in the list</option>
          {newPaths.map((path) => (
            <option key={path} value={path}>
              {path}
            </option>
          ))}
        </select>
        {likely && (
          <p class="soft">
            {quoted(likely)} stands in its place.{" "}
            <button type="button" class="import-offer" aria-label={`Pair them: ${label}`} onClick={() => pair(likely)}>
              Pair them
            </button>
          </p>
        )}
      </li>
    );
  };
  return (
    <section class="import-renames" aria-label="Renamed items">
      <h3>Renamed?</h3>
      <p class="soft">
        Pair an item with its new name if it is the same thing. It keeps its votes, picture, colour and translations.
      </p>
      <ul>{renames.slice(0, limit).map(draw)}</ul>
      {renames.length > limit && (
        <Button variant="ghost" class="import-more" onClick={() => setLimit(limit + 5 * PAGE)}>
          Show more ({limit} of {renames.length.toLocaleString("en")} shown)
        </Button>
      )}
    </section>
  );
}
