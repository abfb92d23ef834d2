import type { JSX } from "preact";
import type { Changes } from "../../lists/plan/update.ts";
import { listed } from "../../lists/wording.ts";
import { keptIdsNote } from "./finish.tsx";

const MOST_NAMES = 200;

/** What an update adds, changes and removes. Each kind opens to its names. */
export function ChangeSummary({ changes }: { changes: Changes }): JSX.Element {
  const { added, changed, missing, areMissingKept, unchanged } = changes;
  const effects = changes.effects.concat(keptIdsNote(changes) ?? []);
  const kinds: [string, string[]][] = [
    ["added", added],
    ["changed", changed.map(({ label, what }) => `${label} (${what})`)],
    [areMissingKept ? "kept" : "removed", missing],
  ];
  return (
    <section class="import-changes" aria-label="Changes">
      {kinds.map(([kind, names]) => {
        const tag = (
          <span key="tag" class="import-tag" data-kind={names.length > 0 ? kind : undefined}>
            {names.length.toLocaleString("en")} {kind}
          </span>
        );
        return names.length > 3 ? (
          <details key={kind}>
            <summary>
              {tag} <span>{listed(names)}</span>
            </summary>
            <p class="import-change-names">{listed(names.slice(3), MOST_NAMES)}</p>
          </details>
        ) : (
          <div key={kind}>
            {tag} <span>{listed(names)}</span>
          </div>
        );
      })}
      <div>
        <span class="import-tag">{unchanged.toLocaleString("en")} unchanged</span>
      </div>
      {effects.length > 0 && (
        <ul class="import-effects">
          {effects.map((effect) => (
            <li key={effect}>{effect}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
