import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Refusal } from "../../lists/refusal.ts";
import { count, quoted } from "../../lists/wording.ts";
import { fitScript, type Script, wholeOf } from "../../markup/fit.ts";
import { MOST_PARTS, makePackedParts } from "../../markup/packed-snippet.ts";
import { featuresIn, makeOnePasteIn } from "../../markup/snippet.ts";
import { readLimit } from "../../markup/typed-limit.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { fetchScript } from "./built-files.ts";
import { CodeFormNote, CodeFormSettings, formFor } from "./code-form.tsx";
import { CopyBox } from "./copy-box.tsx";
import { PasteStep } from "./paste-step.tsx";
import { PictureWeight, SharpSwitch } from "./picture-weight.tsx";
import type { Plan } from "./plan.ts";
import { ScriptSize, WholeSwitch } from "./script-choice.tsx";
import { More, TextSetting } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";
import { useLoaded } from "./use-loaded.ts";

function Code({ script, plan, limit }: { script: Script; plan: Plan; limit: number }): JSX.Element {
  const { config, options, builder, isTrial } = plan;
  const wanted = formFor(plan);
  const { name, field, language } = options;
  const { whole, packed } = useMemo(() => {
    const text = makeOnePasteIn(wanted, script, config, { name, field, language });
    const fits = { parts: [text], form: wanted };
    return {
      whole: text,
      packed: text.length > limit ? makePackedParts(script, config, { name, field, language }, limit, wanted) : fits,
    };
  }, [script, config, name, field, language, limit, wanted]);
  const taker = builder?.limit ? builder.name : "your builder";
  const tooLong = `The code has ${count(whole.length, "character")}, and ${taker} takes ${limit.toLocaleString("en")} in one block.`;
  if (!packed) {
    const host = <Button onClick={() => changeSettings({ isHosted: true, isLinked: true })}>Use hosted files</Button>;
    return (
      <Notice tone="error" role="alert" actions={host}>
        {tooLong} Even compressed, it needs more than {MOST_PARTS} blocks. Uploaded pictures and fonts make it longer;
        hosted files keep it short.
      </Notice>
    );
  }
  const { parts, form } = packed;
  const [first = "", second] = parts;
  const plainer =
    wanted === "paint"
      ? "One block has no room for ready-made bubbles"
      : "The picker is too long for the element, and this code is a script tag";
  return (
    <>
      {first !== whole && (
        <Notice tone="warning" role="status">
          {tooLong}{" "}
          {second
            ? `So it is compressed and cut into ${parts.length} parts. Paste each into a block of its own, one under the other.`
            : "So it is compressed, and now fits."}
        </Notice>
      )}
      {second ? (
        parts.map((part, index) => (
          <CopyBox
            key={part.slice(0, 90)}
            label={`Part ${index + 1}`}
            action={`Copy part ${index + 1}`}
            text={part}
            isTrial={isTrial}
          />
        ))
      ) : (
        <CopyBox label="Embed code" action="Copy code" text={first} isTrial={isTrial} />
      )}
      <CodeFormNote plan={plan} form={form} instead={form === wanted ? undefined : plainer} />
      <ScriptSize code={fitScript(script, featuresIn(form, config, options))} />
    </>
  );
}

function LimitSetting({ limit }: { limit?: number }): JSX.Element {
  const typed = settings.value.limit.trim();
  const unread = `${quoted(typed)} is not a number. Write it as 50000, 50,000 or 50k.`;
  return (
    <TextSetting
      label="Most characters in one block"
      setting="limit"
      placeholder="50,000"
      hint={
        limit
          ? `That is ${count(limit, "character")}.`
          : typed
            ? unread
            : "If your builder says that the code is too long, enter its limit. The code is then cut into parts that fit."
      }
    />
  );
}

/** The snippet that holds the script, for a site builder or, without one, for a page of one's own. */
export function OnePasteStep({ plan }: { plan: Plan }): JSX.Element {
  const [loaded, retry] = useLoaded(fetchScript);
  const { builder } = plan;
  const { limit: typed, form, language, isWhole, isSharp } = settings.value;
  const isUsed = isWhole || isSharp || form !== "paint" || language !== "" || typed !== "";
  const asksLimit = builder && !builder.limit && !builder.isFramed;
  const limit = asksLimit ? readLimit(typed) : builder?.limit;
  const where = builder?.where ?? "It goes into the page’s HTML.";
  const more = (
    <More title={asksLimit ? "More options, and help if the code is too long" : "More options"} isUsed={isUsed}>
      {asksLimit && <LimitSetting limit={limit} />}
      <WholeSwitch />
      <SharpSwitch />
      <CodeFormSettings plan={plan} />
    </More>
  );
  return (
    <PasteStep
      plan={plan}
      more={more}
      where={`${where} The code holds the whole picker, so there is nothing to upload.`}
    >
      {loaded instanceof Refusal && (
        <Notice tone="error" role="alert" actions={<Button onClick={retry}>Try again</Button>}>
          {loaded.message}
        </Notice>
      )}
      {loaded && !(loaded instanceof Refusal) && (
        <Code script={isWhole ? wholeOf(loaded) : loaded} plan={plan} limit={limit ?? Number.POSITIVE_INFINITY} />
      )}
      <PictureWeight />
    </PasteStep>
  );
}
