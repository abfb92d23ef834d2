import { ChevronDown } from "lucide-static";
import type { JSX } from "preact";
import { HEADLINE } from "../../markup/headline-class.ts";
import { IconButton } from "../ui/button.tsx";
import { Popover } from "../ui/popover.tsx";
import { CARD_KINDS } from "./card-kinds.ts";
import type { ControlProps } from "./control.ts";
import { DraftInput } from "./draft-input.tsx";

const CARDS = {
  noun: "card",
  kinds: CARD_KINDS,
  example: 'For cards with class="post", type .post',
  note: "A card matches by its categories, tags, data-tags or the text of its links.",
};
const OBSTACLES = {
  noun: "element",
  kinds: { "A headline in the middle": HEADLINE },
  example: 'For an element with class="title", type .title',
  note: "Export then writes the question as a headline. For something that your page lays over the picker, type its CSS selector.",
};

function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** A CSS selector, with the usual ones by name for people who know none. */
export function SelectorControl(props: ControlProps<string | null>): JSX.Element {
  const { option, value, id, describedBy, onType, onChange } = props;
  const { noun, example, note, ...subject } = option.key === "avoid" ? OBSTACLES : CARDS;
  const kinds = Object.entries<string>(subject.kinds);

  function onText(text: string): string | undefined {
    const typed = kinds.find(([name]) => name === text.trim())?.[1] ?? text.trim();
    if (!typed || isSelector(typed)) return onType(typed || undefined);
    return `“${typed}” is not a CSS selector. ${example}`;
  }

  return (
    <>
      <DraftInput
        id={id}
        describedBy={describedBy}
        value={kinds.find(([, selector]) => selector === value)?.[0] ?? value ?? ""}
        placeholder={option.unset}
        onText={onText}
      />
      <Popover
        label={`Kinds of ${noun}`}
        align="end"
        trigger={(opens) => <IconButton icon={ChevronDown} label={`Choose a kind of ${noun}`} {...opens} />}
      >
        {(close) => (
          <>
            <div class="menu">
              {kinds.map(([name, selector]) => (
                <button
                  key={name}
                  type="button"
                  aria-pressed={selector === value}
                  onClick={() => {
                    onChange(selector);
                    close();
                  }}
                >
                  {name}
                </button>
              ))}
            </div>
            <p class="popover-note">{note}</p>
          </>
        )}
      </Popover>
    </>
  );
}
