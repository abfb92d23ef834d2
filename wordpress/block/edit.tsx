/** @jsxImportSource react */
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { withoutButton } from "../../markup/route/fixes.ts";
import type { Config } from "../../schema/types.ts";
import { ConfigForm } from "./config-form.tsx";
import { read, toAttribute } from "./config-text.ts";
import { EditorModal } from "./editor-modal.tsx";
import { ICON } from "./icon.tsx";
import { KeptPickerSelect, ShortcodeNote, useKeptPicker } from "./kept-pickers.tsx";
import { LivePicker } from "./live-picker.tsx";
import { pageColorBehind } from "./page-color.ts";
import { AnswerPanel } from "./route/answer-panel.tsx";
import { usePollKey } from "./route/poll-key.ts";
import { adoptConfig, stillFiltering, withSiteButton } from "./route/routes.ts";
import { useRoute } from "./route/use-route.ts";
import { VerdictNote } from "./route/verdict-view.tsx";
import { savedPaintOf } from "./saved-paint.ts";
import {
  __,
  BlockControls,
  type BlockProps,
  Button,
  dispatch,
  InspectorControls,
  PanelBody,
  Placeholder,
  plugin,
  Spinner,
  ToggleControl,
  ToolbarButton,
  useBlockProps,
} from "./wordpress.ts";

type Task = "design" | "import";

function Empty({ instructions, children }: { instructions: string; children: ReactNode }): ReactElement {
  return (
    <Placeholder icon={ICON} label={__("Bubble Picker", "bubble-picker")} instructions={instructions} isColumnLayout>
      <div className="bubble-picker-stack">{children}</div>
    </Placeholder>
  );
}

function Start({ attributes, setAttributes, onStart }: BlockProps & { onStart(task: Task): void }): ReactElement {
  const instructions = attributes.for
    ? __(
        "Visitors see the field’s own options as bubbles. Design a picker to give them your own look.",
        "bubble-picker",
      )
    : __(
        "Start from an example, or bring your choices from a spreadsheet, a list or an exported picker.",
        "bubble-picker",
      );
  return (
    <Empty instructions={instructions}>
      <div className="bubble-picker-buttons">
        <Button variant="primary" __next40pxDefaultSize onClick={() => onStart("design")}>
          {__("Design a picker", "bubble-picker")}
        </Button>
        <Button variant="secondary" __next40pxDefaultSize onClick={() => onStart("import")}>
          {__("Import a list", "bubble-picker")}
        </Button>
      </div>
      <KeptPickerSelect id={0} onChange={(ref) => setAttributes({ ref, answers: "" })} />
    </Empty>
  );
}

function useConfig(text: string): ReturnType<typeof read> {
  return useMemo(() => (text ? read(text) : { config: null, faults: [] }), [text]);
}

/** The config's text, with the button that visitors will get. */
function useShownText(text: string, config: Config | null, change?: (config: Config) => Config): string {
  return useMemo(() => (config && change ? toAttribute(change(config)) : text), [text, config, change]);
}

/** Keeps the saved first paint in step with the config, with no step for Undo and no unsaved change of its own. */
function useSavedPaint({ attributes, setAttributes }: BlockProps, config: Config | null): void {
  const text = attributes.config;
  const paint = useMemo(() => (config ? savedPaintOf(config, text) : undefined), [config, text]);
  const isSaved = JSON.stringify(paint) === JSON.stringify(attributes.paint);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `setAttributes` is always this block's
  useEffect(() => {
    if (isSaved) return;
    dispatch("core/block-editor").__unstableMarkNextChangeAsNotPersistent();
    setAttributes({ paint });
  }, [paint, isSaved]);
}

/** A block that shows one of the pickers under the plugin's menu. */
function KeptEdit(props: BlockProps): ReactElement {
  const { attributes, setAttributes, isSelected } = props;
  const kept = useKeptPicker(attributes.ref);
  const text = kept?.config.trim() ?? "";
  const { config } = useConfig(text);
  const state = useRoute(props, config);
  const isPoll = state.route === "nowhere" && kept?.answers === "site";
  const isBoard = attributes.show === "results";
  const ownButton = isPoll ? withSiteButton : undefined;
  const shown = useShownText(text, config, state.route === "nowhere" && !isBoard ? ownButton : withoutButton);
  const choose = <KeptPickerSelect id={attributes.ref} onChange={(ref) => setAttributes({ ref, show: "" })} />;
  return (
    <>
      <InspectorControls>
        <PanelBody>
          <div className="bubble-picker-stack">
            {choose}
            <a href={`${plugin.postEditorUrl}&post=${attributes.ref}`} target="_blank" rel="noreferrer">
              {__("Edit this picker in a new tab", "bubble-picker")}
            </a>
            {(isBoard || (isPoll && config?.results)) && (
              <ToggleControl
                __nextHasNoMarginBottom
                label={__("Show only the results", "bubble-picker")}
                help={__("On the site, the bubbles then follow the votes and take no choice.", "bubble-picker")}
                checked={isBoard}
                onChange={(isOn) => setAttributes({ show: isOn ? "results" : "" })}
              />
            )}
          </div>
        </PanelBody>
        {!isBoard && <AnswerPanel {...props} config={config} state={state} />}
      </InspectorControls>
      <div {...useBlockProps({})}>
        {kept === undefined && <Spinner />}
        {config && <LivePicker config={shown} isUsable={isSelected} />}
        {config && <VerdictNote state={state} config={config} />}
        {kept !== undefined && !config && (
          <Empty
            instructions={__(
              "This picker is empty, has a fault, or is not published. Edit it, or choose another.",
              "bubble-picker",
            )}
          >
            {choose}
          </Empty>
        )}
      </div>
    </>
  );
}

/** A block that holds its own config. */
function OwnEdit(given: BlockProps): ReactElement {
  const { attributes, isSelected, clientId } = given;
  const setAttributes = usePollKey(given);
  const props = { ...given, setAttributes };
  const block = useRef<HTMLDivElement>(null);
  const [task, setTask] = useState<Task | null>(null);
  const text = attributes.config.trim();
  const { config, faults } = useConfig(text);
  useSavedPaint(given, config);
  const state = useRoute(props, config);
  const shown = useShownText(text, config, state.route === "site" ? withSiteButton : undefined);
  const adopt = (changed: Config): void => {
    const whole = state.route === "filter" ? stillFiltering(changed, config) : changed;
    setAttributes(adoptConfig(whole, attributes, plugin.canKeep));
  };
  const design = (): void => setTask("design");
  // In a kept picker there is nothing else to select, and this shows its settings.
  const hasConfig = config !== null;
  useEffect(() => {
    if (plugin.pickerId && hasConfig) dispatch("core/block-editor").selectBlock(clientId, null);
  }, [clientId, hasConfig]);

  return (
    <>
      {config && (
        <BlockControls group="other">
          <ToolbarButton onClick={design}>{__("Edit picker", "bubble-picker")}</ToolbarButton>
        </BlockControls>
      )}
      <InspectorControls>
        {config && (
          <PanelBody>
            <Button className="bubble-picker-wide" variant="secondary" __next40pxDefaultSize onClick={design}>
              {__("Edit choices and look", "bubble-picker")}
            </Button>
          </PanelBody>
        )}
        <AnswerPanel {...props} config={config} state={state} />
        {faults.length === 0 && (
          <PanelBody title={__("Config as text", "bubble-picker")} initialOpen={false}>
            <ConfigForm key={text} text={text} onApply={adopt} />
          </PanelBody>
        )}
      </InspectorControls>
      <div {...useBlockProps({ ref: block })}>
        {config && plugin.pickerId > 0 && <ShortcodeNote />}
        {!text && <Start {...props} onStart={setTask} />}
        {config && <LivePicker config={shown} isUsable={isSelected} />}
        {config && <VerdictNote state={state} config={config} />}
        {faults.length > 0 && (
          <Empty
            instructions={__(
              "This picker’s config has a fault. It is kept as it is until you mend it here.",
              "bubble-picker",
            )}
          >
            <ConfigForm key={text} text={text} faults={faults} onApply={adopt} />
          </Empty>
        )}
      </div>
      {task && (
        <EditorModal
          config={shown}
          wantsImport={task === "import"}
          pageColor={pageColorBehind(block.current)}
          onChange={adopt}
          onClose={() => setTask(null)}
        />
      )}
    </>
  );
}

export function Edit(props: BlockProps): ReactElement {
  return props.attributes.ref ? <KeptEdit {...props} /> : <OwnEdit {...props} />;
}
