/** @jsxImportSource react */
import { type ReactElement, useState } from "react";
import { Refusal } from "../../../lists/refusal.ts";
import { checkConfig } from "../../../schema/check.ts";
import { MAX_ITEMS } from "../../../schema/limits.ts";
import type { Item } from "../../../schema/types.ts";
import {
  __,
  apiFetch,
  Button,
  CURRENT_STYLE,
  decodeEntities,
  Notice,
  SelectControl,
  ToggleControl,
} from "../wordpress.ts";
import { CheckedText, type SettingsProps } from "./checked-text.tsx";
import { POSTS } from "./routes.ts";

type Taxonomy = "categories" | "tags";

interface Term {
  id: number;
  name: string;
  slug: string;
  parent?: number;
}

/** The terms that have posts, as a tree. A slug is what WordPress writes into each post's classes. */
async function itemsOf(taxonomy: Taxonomy): Promise<Item[]> {
  const path = `/wp/v2/${taxonomy}?per_page=-1&hide_empty=true&_fields=id,name,slug,parent`;
  const terms = (await apiFetch<Term[]>({ path })).slice(0, MAX_ITEMS);
  const ids = new Set(terms.map(({ id }) => id));
  const toItem = ({ id, name, slug }: Term): Item => {
    const children = terms.filter(({ parent }) => parent === id).map(toItem);
    return { id: decodeURIComponent(slug), label: decodeEntities(name), ...(children[0] && { children }) };
  };
  return terms.filter(({ parent = 0 }) => !ids.has(parent)).map(toItem);
}

export function TermButtons({ config, onChange }: SettingsProps): ReactElement {
  const [fault, setFault] = useState("");

  async function take(taxonomy: Taxonomy): Promise<void> {
    const items = await itemsOf(taxonomy);
    if (items.length === 0) return setFault(__("No published post has any of those yet.", "bubble-picker"));
    const checked = checkConfig({ ...config, items });
    setFault(checked.problems.find(({ fatal }) => fatal)?.message ?? "");
    if (checked.config) onChange(checked.config);
  }

  const button = (taxonomy: Taxonomy, label: string): ReactElement => (
    <Button
      className="bubble-picker-wide"
      variant="secondary"
      __next40pxDefaultSize
      onClick={() => take(taxonomy).catch(({ message }) => setFault(message))}
    >
      {label}
    </Button>
  );
  return (
    <>
      <div className="bubble-picker-buttons is-tight">
        {button("categories", __("Use my categories as bubbles", "bubble-picker"))}
        {button("tags", __("Use my tags as bubbles", "bubble-picker"))}
      </div>
      {fault && (
        <Notice status="warning" isDismissible={false}>
          {fault}
        </Notice>
      )}
    </>
  );
}

function checkedSelector(typed: string): string | undefined {
  try {
    return typed.trim() && document.createDocumentFragment().querySelector(typed) === null ? typed.trim() : undefined;
  } catch {
    throw new Refusal(__("That is no CSS selector. Give the cards’ class, such as .card.", "bubble-picker"));
  }
}

export function FilterSettings(props: SettingsProps): ReactElement {
  const { config, onChange } = props;
  const { filter } = config;
  const kinds = [
    { value: POSTS, label: __("Posts", "bubble-picker") },
    { value: "li.product", label: __("WooCommerce products", "bubble-picker") },
  ];
  const [wantsOther, setWantsOther] = useState(false);
  const kind = wantsOther ? undefined : kinds.find(({ value }) => value === filter?.items);
  return (
    <>
      <SelectControl
        {...CURRENT_STYLE}
        label={__("What to filter", "bubble-picker")}
        value={kind?.value ?? ""}
        options={[...kinds, { value: "", label: __("Something else", "bubble-picker") }]}
        onChange={(items) => {
          setWantsOther(!items);
          if (items) onChange({ ...config, filter: { ...filter, items } });
        }}
      />
      {!kind && (
        <CheckedText
          label={__("The cards’ CSS selector", "bubble-picker")}
          placeholder=".card"
          stored={filter?.items ?? ""}
          configWith={(typed) => ({ ...config, filter: { ...filter, items: checkedSelector(typed) ?? null } })}
          onChange={onChange}
        />
      )}
      <TermButtons {...props} />
      <ToggleControl
        __nextHasNoMarginBottom
        label={__("A post must match every choice", "bubble-picker")}
        checked={filter?.match === "all"}
        onChange={(isAll) => onChange({ ...config, filter: { ...filter, match: isAll ? "all" : "any" } })}
      />
    </>
  );
}
