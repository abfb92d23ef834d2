import { ChevronRight } from "lucide-static";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { config } from "../document/document.ts";
import { previewTranslation, showLanguage } from "../document/language.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Notice } from "../ui/notice.tsx";
import { AddLanguage } from "./add-language.tsx";
import { ownTag, phrasesIn, setOwnLanguage } from "./commands.ts";
import { languageName } from "./names.ts";
import { inLanguage } from "./own-words.ts";
import { PACKS, type Pack } from "./packs.ts";
import { progressOf } from "./phrases.ts";
import { TranslationView } from "./translation-view.tsx";
import "./languages.css";

function OwnLanguage(): JSX.Element {
  const own = ownTag.value;
  // As after a button has been added, or a release has brought new messages.
  const lacksWords = own && own !== "en" && inLanguage(config.value, PACKS[own] as Pack).config !== config.value;
  return (
    <section aria-labelledby="own-language">
      <h2 id="own-language">This picker is in</h2>
      <p class="soft">One click sets the counter, the button and all that screen readers say. Your labels stay.</p>
      <div class="language-chips">
        {Object.keys(PACKS).map((tag) => (
          <button
            key={tag}
            type="button"
            aria-pressed={tag === own}
            title={languageName(tag, tag)}
            onClick={() => setOwnLanguage(tag)}
          >
            {languageName(tag)}
          </button>
        ))}
      </div>
      {lacksWords && (
        <Notice tone="warning" actions={<Button onClick={() => setOwnLanguage(own)}>Fill them in</Button>}>
          Some words are not in {languageName(own)} yet.
        </Notice>
      )}
    </section>
  );
}

function TranslationRow({ tag }: { tag: string }): JSX.Element {
  const phrases = phrasesIn(tag);
  const missing = phrases.filter(({ isMissing }) => isMissing).length;
  return (
    <li>
      <button
        type="button"
        class="language-row"
        data-complete={missing === 0 || undefined}
        onClick={() => showLanguage(tag)}
      >
        <span class="language-ring" style={{ "--done": 1 - missing / phrases.length }} />
        <strong>{languageName(tag)}</strong>
        <span class="soft">{progressOf(phrases)}</span>
        <Icon svg={ChevronRight} />
      </button>
    </li>
  );
}

function Overview(): JSX.Element {
  const tags = Object.keys(config.value.translations ?? {});
  return (
    <div class="languages-overview">
      <OwnLanguage />
      <section aria-labelledby="translations">
        <h2 id="translations">Translations</h2>
        <p class="soft">On a page in one of these languages, the picker uses its words. The answers stay the same.</p>
        {tags.length > 0 && (
          <ul class="language-list">
            {tags.map((tag) => (
              <TranslationRow key={tag} tag={tag} />
            ))}
          </ul>
        )}
        <AddLanguage />
      </section>
      <p class="soft languages-credit">A language model wrote the ready messages. Have a speaker read them.</p>
    </div>
  );
}

/** It shows the language that the preview shows. */
export function LanguagesPanel(): JSX.Element {
  const tag = previewTranslation.value;
  const root = useRef<HTMLDivElement>(null);
  // The button that led to the other view has gone with the old one.
  // biome-ignore lint/correctness/useExhaustiveDependencies: it runs for each change of view
  useLayoutEffect(() => {
    if (document.activeElement === document.body) root.current?.focus();
  }, [tag]);
  return (
    <div ref={root} class="languages" tabIndex={-1}>
      {tag ? <TranslationView key={tag} tag={tag} /> : <Overview />}
    </div>
  );
}
