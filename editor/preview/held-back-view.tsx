import { Link, Send, X } from "lucide-static";
import type { JSX } from "preact";
import { quoted } from "../../lists/wording.ts";
import { addressOf } from "../../widget/for-markup.ts";
import { settings } from "../document/preview-page.ts";
import { IconButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { heldBack } from "./hold-back.ts";
import "./held-back-view.css";

const OUTCOMES = {
  get: "the visitor goes, with this in the address, to",
  post: "this is sent to",
  submit: "this is sent, and the visitor taken, to",
};

function Sending({ ids, entries }: { ids: string[]; entries: [string, string][] }): JSX.Element {
  const { method, done } = settings.value.action;
  // The event's own address was completed as if the editor were the site.
  const url = addressOf(settings.value, ids);
  return (
    <>
      <p>
        <strong>Nothing was sent.</strong> On your site, {OUTCOMES[method]} <code>{url}</code>
        {method === "post" && <> and the visitor sees {quoted(done, 80)}</>}
      </p>
      <dl>
        {entries.map(([name, value]) => (
          <div key={`${name}=${value}`}>
            <dt>{name}</dt>
            <dd dir="auto">{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function HeldBackView(): JSX.Element | null {
  const held = heldBack.value;
  return (
    held && (
      <div class="held-back">
        <Icon svg={held.kind === "link" ? Link : Send} />
        <div>
          {held.kind === "link" ? (
            <p>
              <strong>The preview stays here.</strong> On your site, this opens <code>{held.url}</code>
            </p>
          ) : (
            <Sending ids={held.ids} entries={held.entries} />
          )}
        </div>
        <IconButton icon={X} label="Hide this" onClick={() => (heldBack.value = null)} />
      </div>
    )
  );
}
