import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { count, listed, quoted } from "../../lists/wording.ts";
import { completeAddress } from "../../markup/addresses.ts";
import type { Source } from "../../schema/types.ts";
import { isColor } from "../../widget/editor-source.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config, editConfig, offerUndo } from "../document/document.ts";
import { withValue } from "../document/paths.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Field } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { Bubbles } from "./bubbles.tsx";
import { ColumnMenus } from "./column-menus.tsx";
import { belowTitle, type LiveList, listPathsIn, readLiveList } from "./live-list.ts";
import { type Request, useReply } from "./use-reply.ts";
import { explainFault, sentence } from "./wording.ts";
import "../ui/transfer.css";
import "./live-list.css";

const MOST_WARNINGS = 5;

function HowTo(): JSX.Element {
  return (
    <ol class="live-steps">
      <li>
        <strong>Write the list</strong>
        The first row names the columns, such as Label and Image. Each row below is one bubble.
      </li>
      <li>
        <strong>Publish it</strong>
        In Google Sheets, choose File, Share, Publish to web. Anyone with the link can then read it.
      </li>
      <li>
        <strong>Paste its link</strong>
        Export once. From then on, a change in the sheet reaches your site with no new paste.
      </li>
    </ol>
  );
}

function Remarks({ list: { warnings, gone } }: { list: LiveList }): JSX.Element {
  const more = warnings.length - MOST_WARNINGS;
  return (
    <>
      {warnings.length > 0 && (
        <Notice tone="warning" role="status">
          Left out, here and on your site:
          <ul class="transfer-lines">
            {warnings.slice(0, MOST_WARNINGS).map((text) => (
              <li key={text}>{sentence(text)}</li>
            ))}
            {more > 0 && <li>And {more} more.</li>}
          </ul>
        </Notice>
      )}
      {gone.length > 0 && (
        <Notice>Not in the list, and so removed from the picker: {listed(gone.map((label) => quoted(label)))}.</Notice>
      )}
    </>
  );
}

function disconnect(): void {
  editConfig((now) => withValue(now, "source", undefined));
  closeDialog();
  offerUndo("The items stay as they are, and no longer follow the live list.");
}

/** Connects the picker to a sheet, a CSV file or a JSON address, or fetches the one that it has again. */
export function LiveListDialog({ link }: { link?: string }): JSX.Element {
  const picker = useComputed(() => config.value).value;
  const [text, setText] = useState(link ?? picker.source?.url ?? "");
  const [request, setRequest] = useState<Request | undefined>(text ? { url: text } : undefined);
  const [changed, setChanged] = useState<Source>();
  const [refusal, setRefusal] = useState<string>();
  const reply = useReply(request);
  const { bytes } = reply ?? {};
  const paths = useMemo(() => (bytes ? listPathsIn(bytes) : []), [bytes]);
  const given = useMemo((): Source => {
    const url = request?.url ?? "";
    const known = [changed, picker.source].find((each) => each?.url === url) ?? { url };
    return paths.includes(known.path ?? "") ? known : withValue(known, "path", paths[0]);
  }, [request, changed, picker, paths]);
  const source = useMemo(() => (bytes ? belowTitle(given, bytes) : given), [given, bytes]);
  const reading = useMemo(() => bytes && readLiveList(picker, source, bytes, { isColor }), [picker, source, bytes]);
  const fault = reply?.fault ?? reading?.fault;
  const isAsked = completeAddress(text) === request?.url;
  const list = reading?.list;

  const load = (typed: string): void => {
    const url = completeAddress(typed);
    setText(url);
    setRefusal(undefined);
    setRequest(url ? { url } : undefined);
  };
  const use = ({ config: next, count: total }: LiveList): void => {
    const why = tryEdit(() => next);
    setRefusal(why);
    if (why) return;
    closeDialog();
    offerUndo(`The picker follows the live list, which has ${count(total, "item")} today.`);
  };

  const footer = (
    <>
      {picker.source && (
        <Button variant="ghost" class="transfer-foot-start" onClick={disconnect}>
          Disconnect
        </Button>
      )}
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={!list || !isAsked} onClick={() => list && use(list)}>
        Use this list
      </Button>
    </>
  );
  return (
    <Dialog title="Live list" width={900} onClose={closeDialog} footer={footer}>
      <div class="transfer-stack">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            load(text);
          }}
        >
          <Field label="Link to a Google Sheet, a CSV file or JSON">
            {(attributes) => (
              <div class="live-link">
                <input
                  {...attributes}
                  class="input"
                  type="text"
                  inputMode="url"
                  autofocus
                  spellcheck={false}
                  placeholder="https://docs.google.com/spreadsheets/d/…"
                  data-own-undo
                  value={text}
                  onInput={({ currentTarget: { value }, inputType }) =>
                    (inputType === "insertFromPaste" ? load : setText)(value)
                  }
                />
                <Button type="submit">{reply && isAsked ? "Reload" : "Load"}</Button>
              </div>
            )}
          </Field>
        </form>
        <p class="live-status soft" role="status">
          {request && !reply
            ? "Loading…"
            : list && `${count(list.count, "item")}. Visitors get the list as it is when they open the page.`}
        </p>
        {(fault || refusal) && (
          <Notice tone="error" role="alert">
            {fault ? explainFault(fault, source.url) : refusal}
          </Notice>
        )}
        {source !== given && (
          <Notice>The first row is taken for a title. If it names the columns, give every column a name there.</Notice>
        )}
        {list && <Remarks list={list} />}
        {reading && (reading.rows[0] || paths[1]) ? (
          <div class="live-panes">
            <section aria-label="Columns">
              {paths[0] && (
                <Field label="List in the JSON">
                  {(attributes) => (
                    <select
                      {...attributes}
                      class="input"
                      value={source.path}
                      onChange={(event) => setChanged({ url: source.url, path: event.currentTarget.value })}
                    >
                      {paths.map((path) => (
                        <option key={path}>{path}</option>
                      ))}
                    </select>
                  )}
                </Field>
              )}
              <h3>Columns</h3>
              <ColumnMenus source={source} reading={reading} onChange={setChanged} />
              {!reading.columns.has("id") && (
                <p class="soft">With a column of ids, you can correct a label without changing what answers hold.</p>
              )}
            </section>
            {list && <Bubbles config={list.config} />}
          </div>
        ) : (
          <HowTo />
        )}
      </div>
    </Dialog>
  );
}
