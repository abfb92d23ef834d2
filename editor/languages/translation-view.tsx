import { ArrowLeft, Trash2 } from "lucide-static";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { config } from "../document/document.ts";
import { showLanguage } from "../document/language.ts";
import { valueAt } from "../document/paths.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Segmented } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { addLanguage, phrasesIn, removeLanguage } from "./commands.ts";
import { languageName } from "./names.ts";
import { hasQuestion } from "./own-words.ts";
import { packFor } from "./packs.ts";
import { PhraseTable } from "./phrase-table.tsx";
import { progressOf } from "./phrases.ts";

export function TranslationView({ tag }: { tag: string }): JSX.Element {
  const [onlyMissing, setOnlyMissing] = useState(true);
  const name = languageName(tag);
  const phrases = phrasesIn(tag);
  const missing = phrases.filter(({ isMissing }) => isMissing);
  const [pack, translation] = [packFor(tag), config.value.translations?.[tag]];
  const canFill = missing.some(
    ({ key }) => valueAt(pack, key) && !valueAt(translation, key) && !(key === "label" && hasQuestion(config.value)),
  );
  const choices = [
    { value: true, label: "Untranslated" },
    { value: false, label: "Everything" },
  ];
  return (
    <>
      <div class="translation-head">
        <IconButton icon={ArrowLeft} label="All languages" onClick={() => showLanguage("")} />
        <h2>
          {name} <code class="soft">{tag}</code>
        </h2>
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => removeLanguage(tag)} />
        <Segmented label="Rows to show" choices={choices} value={onlyMissing} onChange={setOnlyMissing} />
        <p class="soft" role="status" aria-label="Progress">
          {progressOf(phrases)}
        </p>
      </div>
      <div class="translation-rows">
        {canFill && (
          <Notice actions={<Button onClick={() => addLanguage(tag)}>Fill them in</Button>}>
            The editor has {name} words for the missing messages.
          </Notice>
        )}
        <PhraseTable key={onlyMissing} tag={tag} phrases={phrases} onlyMissing={onlyMissing} />
      </div>
      <p class="translation-tip soft">Enter moves down. Paste columns to fill many rows.</p>
    </>
  );
}
