import { computed, useComputed } from "@preact/signals";
import { Link2, Unlink2 } from "lucide-static";
import type { JSX } from "preact";
import { ownPart } from "../../../schema/own-part.ts";
import { tryEdit } from "../../document/checked-edit.ts";
import { config } from "../../document/document.ts";
import { openedFile } from "../../document/file-session.ts";
import { valueAt, withValue } from "../../document/paths.ts";
import { showToast } from "../../document/toasts.ts";
import { Icon } from "../../ui/icon.tsx";
import "./base-note.css";

/** What Save would write. */
const own = computed(() => ownPart(config.value, openedFile.value?.layers));

/** A null takes out all that the base has at and below it. */
const isOwn = (path: string): boolean =>
  valueAt(own.value, path) !== undefined ||
  path.split(".").some((_, at, keys) => valueAt(own.value, keys.slice(0, at).join(".")) === null);

export function BaseNote({ path: optionPath }: { path: string }): JSX.Element | null {
  // Items are inherited as one list, which is said once, at an item's label.
  const path = optionPath === "item.label" ? "items" : optionPath;
  const isOverridden = useComputed(() => isOwn(path)).value;
  const { base, name } = openedFile.value?.layers ?? {};
  const inherited = valueAt(base, path);
  const isAsInBase = useComputed(() => JSON.stringify(valueAt(config.value, path)) === JSON.stringify(inherited)).value;
  const note = (text: string): JSX.Element => (
    <p class="base-note">
      <Icon svg={Link2} />
      {text}
    </p>
  );
  // The open config is merged, and so names no base.
  if (path === "extends") return note(`This file builds on ${name}. To change that, type another path and save.`);
  if (inherited === undefined || (isOverridden && isAsInBase)) return null;

  const inherit = (): void => {
    const refusal = tryEdit((now) => withValue(now, path, inherited));
    if (refusal) showToast(refusal, { tone: "error" });
  };
  return isOverridden ? (
    <p class="base-note">
      <Icon svg={Unlink2} />
      <button type="button" onClick={inherit}>
        Use the {path === "items" ? "list" : "value"} of {name}
      </button>
    </p>
  ) : (
    note(path === "items" ? `The list is from ${name}. A change copies it into this file.` : `From ${name}`)
  );
}
