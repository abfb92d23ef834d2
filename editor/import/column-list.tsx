import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Answers } from "../../lists/answers.ts";
import { nameOfLanguage, readLanguage } from "../../lists/cells/languages.ts";
import type { LayoutColumn } from "../../lists/meaning/layout.ts";
import { COUNT_ROLE_TITLES, ROLE_TITLES, type Role, TITLES } from "../../lists/meaning/roles.ts";
import { count } from "../../lists/wording.ts";
import { Button } from "../ui/button.tsx";

const UNUSED_SHOWN = 3;

const OFFERS: Partial<Record<Role, string>> = {
  skip: "Leave out",
  label: "Use as labels",
  id: "Use as ids",
  group: "Group by it",
  area: "Size by it",
  link: "Make links",
  caption: "Use as captions",
  choices: "Count it",
  tick: "Count it",
};

interface ColumnListProps {
  columns: LayoutColumn[];
  isCounting: boolean;
  pending: Answers[];
  onAnswer(change: Answers): void;
}

/** The columns in use come first. The order then stays, so that none moves from under the pointer. */
function useOrder(columns: LayoutColumn[]): { first: LayoutColumn[]; rest: LayoutColumn[] } {
  const [known] = useState(() => {
    const used = columns.filter(({ role }) => role !== "skip");
    const unused = columns.filter(({ role }) => role === "skip");
    // One of each kind of offer, as sixty years of numbers are no sixty suggestions.
    const offers = unused.filter(({ offer }, at) => offer && unused.findIndex((each) => each.offer === offer) === at);
    const shown =
      unused.length <= UNUSED_SHOWN + 1 ? unused : [...new Set([...offers, ...unused])].slice(0, UNUSED_SHOWN);
    return [...used, ...shown].map(({ index }) => index);
  });
  const first = known.flatMap((index) => columns.find((column) => column.index === index) ?? []);
  return { first, rest: columns.filter((column) => !first.includes(column)) };
}

interface LanguageFieldProps {
  name: string;
  language: string | undefined;
  onLanguage(tag: string): void;
}

/** Takes a language's name or its tag. */
function LanguageField({ name, language, onLanguage }: LanguageFieldProps): JSX.Element {
  const [isUnknown, setUnknown] = useState(false);
  const take = (text: string): void => {
    const tag = readLanguage(text);
    setUnknown(!tag);
    if (tag) onLanguage(tag);
  };
  return (
    <label class="import-language soft">
      <span>
        {isUnknown
          ? "Type a language or its tag, such as German or pt-BR."
          : language
            ? nameOfLanguage(language)
            : "Which language?"}
      </span>
      <input
        key={language}
        class="input"
        aria-label={`Language of ${name}`}
        aria-invalid={isUnknown}
        placeholder="German, or de"
        defaultValue={language}
        onChange={(event) => take(event.currentTarget.value)}
      />
    </label>
  );
}

/** What each column is taken for. */
export function ColumnList({ columns, isCounting, pending, onAnswer }: ColumnListProps): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { first, rest } = useOrder(columns);
  const shown = [...first, ...rest.filter(({ role }) => showsAll || role !== "skip")];
  const awaited = new Map(pending.flatMap(({ roles }) => roles ?? []));

  const draw = ({ index, name, role, samples, why, isGuess, offer, language }: LayoutColumn): JSX.Element => {
    const give = (next: Role): void => onAnswer({ roles: [[index, next]] });
    const offerText = offer && (OFFERS[offer] ?? `Use as ${TITLES[offer].toLowerCase()}`);
    return (
      <li key={index} data-role={role}>
        <div class="import-column-name">
          <strong title={name}>{name}</strong>
          <bdi class="soft">{samples.join(", ")}</bdi>
        </div>
        <select
          class="input"
          aria-label={`Use ${name} as`}
          value={awaited.get(index) ?? role}
          onChange={(event) => give(event.currentTarget.value as Role)}
        >
          {Object.entries(isCounting ? COUNT_ROLE_TITLES : ROLE_TITLES).map(([value, title]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
        {role === "translation" && (
          <LanguageField
            name={name}
            language={language}
            onLanguage={(tag) => onAnswer({ languages: [[index, tag]] })}
          />
        )}
        {(why || offer) && role !== "translation" && (
          <p class="soft">
            {isGuess && (
              <span class="import-tag" data-kind="guess">
                Guess
              </span>
            )}{" "}
            {why}{" "}
            {offer && (
              <button
                type="button"
                class="import-offer"
                aria-label={`${offerText}: ${name}`}
                onClick={() => give(offer)}
              >
                {offerText}
              </button>
            )}
          </p>
        )}
      </li>
    );
  };
  return (
    <section aria-label="Columns">
      <h3>Columns</h3>
      <ul class="import-columns">{shown.map(draw)}</ul>
      {shown.length < columns.length && (
        <Button variant="ghost" class="import-more" onClick={() => setShowsAll(true)}>
          Show {count(columns.length - shown.length, "more column")}, not {isCounting ? "counted" : "imported"}
        </Button>
      )}
    </section>
  );
}
