/** @jsxImportSource react */
import type { ReactElement } from "react";
import type { Config } from "../../../schema/types.ts";
import {
  __,
  type BlockProps,
  CURRENT_STYLE,
  Notice,
  PanelBody,
  plugin,
  RadioControl,
  TextControl,
} from "../wordpress.ts";
import { ButtonSettings } from "./button-settings.tsx";
import { FieldSettings } from "./field-settings.tsx";
import { FilterSettings, TermButtons } from "./filter-settings.tsx";
import { RememberSettings } from "./remember-settings.tsx";
import { POSTS, type Route } from "./routes.ts";
import { SiteSettings } from "./site-settings.tsx";
import type { RouteState } from "./use-route.ts";
import { VerdictView } from "./verdict-view.tsx";

type AnswerPanelProps = BlockProps & { config: Config | null; state: RouteState };

function routesFor({ attributes, state }: AnswerPanelProps): { value: Route; label: string }[] {
  const intoForms = [
    { value: "field" as const, label: __("Into a field of a form on this page", "bubble-picker") },
    { value: "form" as const, label: __("With the form around this block", "bubble-picker") },
  ];
  if (attributes.ref) return [{ value: "nowhere", label: __("As set in the picker", "bubble-picker") }, ...intoForms];
  const site = { value: "site" as const, label: __("Keep the answers on this site", "bubble-picker") };
  return [
    ...(plugin.canKeep || state.route === "site" ? [site] : []),
    { value: "button", label: __("To an address, with a button", "bubble-picker") },
    ...intoForms,
    { value: "filter", label: __("It filters the posts on this page", "bubble-picker") },
    { value: "nowhere", label: __("Nowhere", "bubble-picker") },
  ];
}

function RouteSettings({ attributes, setAttributes, config, state }: AnswerPanelProps): ReactElement | null {
  const { route, page, drafts, setConfig } = state;
  if (route === "nowhere") return null;
  if (route === "field") {
    return <FieldSettings typed={attributes.for} page={page} onChange={(typed) => setAttributes({ for: typed })} />;
  }
  if (route === "form") {
    return (
      <TextControl
        {...CURRENT_STYLE}
        label={__("Field name", "bubble-picker")}
        help={__("For a block inside a form that sends every field.", "bubble-picker")}
        spellCheck={false}
        value={attributes.name}
        onChange={(name) => setAttributes({ name })}
      />
    );
  }
  // The site's own categories make a whole picker.
  if (route === "filter" && setConfig && !attributes.config.trim()) {
    return <TermButtons config={{ items: [], filter: { items: POSTS } }} onChange={setConfig} />;
  }
  if (!config || !setConfig) {
    return (
      <Notice status="info" isDismissible={false}>
        {__("Design the picker first. The settings for this way then show here.", "bubble-picker")}
      </Notice>
    );
  }
  if (route === "site") return <SiteSettings config={config} onChange={setConfig} />;
  if (route === "filter") return <FilterSettings config={config} onChange={setConfig} />;
  return <ButtonSettings config={config} drafts={drafts} onChange={setConfig} />;
}

export function AnswerPanel(props: AnswerPanelProps): ReactElement {
  const { state, config } = props;
  const { route, isUndecided, setConfig } = state;
  const isRemembered = Boolean(config?.selection?.remember || config?.selection?.param);
  const mayRemember = isRemembered || route === "filter" || (route === "nowhere" && !isUndecided);
  return (
    <PanelBody title={__("Where the answer goes", "bubble-picker")}>
      <div className="bubble-picker-stack">
        <RadioControl
          label={__("Where the answer goes", "bubble-picker")}
          hideLabelFromVision
          selected={isUndecided ? "" : route}
          options={routesFor(props)}
          onChange={(next) => state.pick(next as Route)}
        />
        <RouteSettings {...props} />
        {mayRemember && config && setConfig && <RememberSettings config={config} onChange={setConfig} />}
        <VerdictView state={state} config={config} />
      </div>
    </PanelBody>
  );
}
