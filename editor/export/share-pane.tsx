import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Refusal, toRefusal } from "../../lists/refusal.ts";
import { count, listed } from "../../lists/wording.ts";
import { isLocalAddress } from "../../markup/addresses.ts";
import { filesOf, isUpload, withPictures } from "../../schema/config-pictures.ts";
import { Notice } from "../ui/notice.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { CopyBox } from "./copy-box.tsx";
import { light } from "./light-config.ts";
import { kindsOfFiles, LeftOutFiles } from "./picture-notices.tsx";
import { PictureWeight, SharpSwitch } from "./picture-weight.tsx";
import { SwitchRow } from "./setting-fields.tsx";
import { MOST_LINK_LENGTH, packShare, SAFE_LINK_LENGTH } from "./share-link.ts";
import { Step } from "./step.tsx";

function LinkBox({ link, hasUploads }: { link: string; hasUploads: boolean }): JSX.Element {
  const length = count(link.length, "character");
  if (link.length > MOST_LINK_LENGTH) {
    return (
      <Notice tone="error" role="alert">
        This picker is too long for a link: {length}, and the limit is {MOST_LINK_LENGTH.toLocaleString("en")}.{" "}
        {hasUploads ? "Leave out the uploads, or send" : "Send"} the HTML file or the JSON instead.
      </Notice>
    );
  }
  return (
    <>
      <CopyBox label="Share link" action="Copy link" text={link} />
      {link.length > SAFE_LINK_LENGTH && (
        <Notice tone="warning">
          The link has {length}, and some chat and mail programs cut one this long. If it does not open, it can be
          pasted into Import. Or send the JSON.
        </Notice>
      )}
    </>
  );
}

export function SharePane(): JSX.Element {
  const { config, isReady } = light.value;
  const [leavesUploads, setLeavesUploads] = useState(false);
  const [link, setLink] = useState<string | Refusal | null>(null);
  const uploads = useMemo(() => [...filesOf(config).keys()].filter(isUpload), [config]);
  const editorUrl = location.href.replace(/[?#].*/, "");

  useEffect(() => {
    if (!isReady) return setLink(null);
    let isCurrent = true;
    const shared = leavesUploads ? withPictures(config, new Map(uploads.map((url) => [url, null]))) : config;
    packShare(shared)
      .then((fragment) => editorUrl + fragment, toRefusal)
      .then((made) => isCurrent && setLink(made));
    return () => {
      isCurrent = false;
    };
  }, [config, isReady, leavesUploads, uploads, editorUrl]);

  return (
    <ol class="export-steps">
      <Step title="Copy the link">
        {link instanceof Refusal && <RefusalNotice refusal={link} />}
        {typeof link === "string" && <LinkBox link={link} hasUploads={uploads.length > 0 && !leavesUploads} />}
        {uploads.length > 0 && (
          <SwitchRow checked={leavesUploads} onChange={setLeavesUploads}>
            Leave out {listed(kindsOfFiles(config, uploads, "uploaded "))}
          </SwitchRow>
        )}
        {!leavesUploads && <PictureWeight />}
        {!leavesUploads && <SharpSwitch />}
        <LeftOutFiles config={config} mend="The link carries only their paths." />
      </Step>
      <Step title="Send it to someone">
        <p class="soft">
          It opens a copy of this picker in the editor. The picker is in the link itself, so no server stores it, and
          later edits need a new link.
        </p>
        {isLocalAddress(editorUrl) && (
          <Notice>
            This editor has a local address, so a click on the link works only here. Others can paste it into Import in
            their own editor.
          </Notice>
        )}
      </Step>
    </ol>
  );
}
