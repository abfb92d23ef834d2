import { Download, FileCode, FolderArchive } from "lucide-static";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Refusal, toRefusal } from "../../lists/refusal.ts";
import { byteSize, listed } from "../../lists/wording.ts";
import { wholeOf } from "../../markup/fit.ts";
import { judgeRoute, wayOf } from "../../markup/route.ts";
import type { Config } from "../../schema/types.ts";
import { directionOf, ownLanguage } from "../document/language.ts";
import { fileNameFor } from "../document/open-picker.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { download } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { fetchNotices, fetchScript } from "./built-files.ts";
import { type Bundle, makeHtmlFile, makeZip } from "./bundles.ts";
import { fetchFiles } from "./fetch-files.ts";
import { light } from "./light-config.ts";
import { Obstacles, Preselected } from "./oversights.tsx";
import { FontNotice, kindsOfFiles, nameFiles } from "./picture-notices.tsx";
import { PictureWeight, SharpSwitch } from "./picture-weight.tsx";
import { ScriptSize, WholeSwitch } from "./script-choice.tsx";
import { settings } from "./settings.ts";
import { Step } from "./step.tsx";

const KINDS = {
  html: {
    make: makeHtmlFile,
    type: "text/html",
    icon: FileCode,
    action: "Download HTML",
    first: "Download the page as one file",
    holds: ["the script", "the config"],
    caveat: "",
    second: "Open it, send it or upload it",
    use: "Double-click it to open it from your disk, with no server. Attach it to an email, or upload it to any web host and link to it.",
  },
  zip: {
    make: makeZip,
    type: "application/zip",
    icon: FolderArchive,
    action: "Download ZIP",
    first: "Download everything as separate files",
    holds: ["a page", "the script", "the config"],
    caveat:
      "You can edit labels, colours and items in picker.json. Something new, such as a first picture or a search box, needs a new export.",
    second: "Unpack it and upload the folder to your site",
    use: "index.html shows the picker, on your site or from your disk. To put it on a page that you already have, upload the other files beside that page and paste the line from README.txt.",
  },
};

export function BundlePane({ kind }: { kind: keyof typeof KINDS }): JSX.Element {
  const { config, isReady: isCut } = light.value;
  const { make, type, icon, action, first, holds, caveat, second, use } = KINDS[kind];
  const file = fileNameFor(`.${kind}`);
  const { isWhole, answers } = settings.value;
  const [made, setMade] = useState<{ of: Config; isWhole: boolean; result: Bundle | Refusal } | null>(null);
  // A notice's button may change the picker.
  const result = made?.of === config && made.isWhole === isWhole ? made.result : null;
  const bundle = result instanceof Refusal ? null : result;

  // Made before the click, so that what it leaves out is known before the download.
  useEffect(() => {
    if (result || !isCut) return;
    const leaving = new AbortController();
    const lang = ownLanguage.current.peek();
    const language = { lang, dir: directionOf(lang) };
    Promise.all([fetchScript(), fetchNotices(), fetchFiles(config, leaving.signal)])
      .then(
        ([script, notices, pictures]) =>
          leaving.signal.aborted ||
          make(config, { script: isWhole ? wholeOf(script) : script, notices, pictures, language }),
      )
      .catch(toRefusal)
      .then((next) => next === true || leaving.signal.aborted || setMade({ of: config, isWhole, result: next }));
    return () => leaving.abort();
  }, [config, isCut, isWhole, make, result]);

  // A page of its own has no form around it, so the config says all.
  const verdict = judgeRoute(config, { way: wayOf(config), isChosen: answers === "nowhere" });
  const obstacles = verdict.obstacles.filter(({ level }) => level !== "note");
  const lacking = !verdict.isReady && (obstacles[0]?.until ?? "the problem below is solved");
  const button =
    result instanceof Refusal ? (
      <Button onClick={() => setMade(null)}>Try again</Button>
    ) : (
      <Button
        variant="primary"
        icon={Download}
        disabled={!bundle || !verdict.isReady}
        onClick={() => bundle && download(file, new Blob([bundle.bytes], { type }))}
      >
        {action}
      </Button>
    );
  const contents = [...holds, ...kindsOfFiles(config, bundle?.inside ?? [])];
  const holding = `Holds ${new Intl.ListFormat("en-GB").format(contents)}.`;
  return (
    <ol class="export-steps">
      <Step title={first}>
        <div class="export-file">
          <Card icon={icon} name={bundle ? `${file} · ${byteSize(bundle.bytes.length)}` : file} action={button}>
            <span role="status">
              {lacking ? `You can download it once ${lacking}.` : result ? holding : "Gathering the files…"}
            </span>
          </Card>
        </div>
        {result instanceof Refusal && <RefusalNotice refusal={result} />}
        {bundle && bundle.outside.length > 0 && (
          <Notice tone="warning" role="status">
            This leaves out {listed(kindsOfFiles(config, bundle.outside))}: {nameFiles(bundle.outside)}. A file cannot
            be copied when it is missing or too large, or its site forbids that. The page still looks for it at its
            address. To include it, upload it in the editor.
          </Notice>
        )}
        <Obstacles obstacles={obstacles} />
        <FontNotice config={config} />
        <Preselected config={config} />
        <ScriptSize code={bundle?.code} caveat={caveat} />
        <WholeSwitch />
        <PictureWeight />
        <SharpSwitch />
      </Step>
      <Step title={second}>
        <p class="soft">{use}</p>
      </Step>
    </ol>
  );
}
