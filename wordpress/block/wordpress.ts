// The parts of WordPress that the block uses, as every version from 6.1 provides them.
import type { ComponentType, FocusEvent, HTMLAttributes, ReactNode, Ref } from "react";
import type { SavedPaint } from "./saved-paint.ts";

export const BLOCK_NAME = "bubble-picker/picker";

export interface Attributes {
  config: string;
  name: string;
  for: string;
  /** "site" keeps the answers in WordPress, and "nowhere" says that the owner wants none. */
  answers: string;
  /** Tells apart the polls of one post. */
  poll: string;
  paint?: SavedPaint;
  /** The id of a kept picker to show in the place of `config`, or 0. */
  ref: number;
  /** "results" shows a poll's counts alone. */
  show: string;
}

export interface Block {
  clientId: string;
  name: string;
  attributes: Attributes;
  innerBlocks: Block[];
}

export interface BlockProps {
  attributes: Attributes;
  setAttributes(changed: Partial<Attributes>): void;
  isSelected: boolean;
  clientId: string;
}

export interface Media {
  url: string;
  sizes?: Record<string, { url: string } | undefined>;
}

type Parent<Props = unknown> = ComponentType<Props & { className?: string; children?: ReactNode }>;
type Choices = { options: { value: string; label: string }[] };
interface Field {
  label: string;
  help?: ReactNode;
  className?: string;
  onChange(value: string): void;
  __nextHasNoMarginBottom?: boolean;
  __next40pxDefaultSize?: boolean;
}
type TextField = Field & { value: string; placeholder?: string; spellCheck?: boolean; onBlur?(): void };

interface Selectors {
  core: { getPostType(name: string): { viewable: boolean } | undefined };
  "core/block-editor": {
    getBlocks(): Block[];
    isBlockSelected(clientId: string): boolean;
    getBlockName(clientId: string): string | null;
    getBlockAttributes(clientId: string): Attributes | null;
    getBlockParents(clientId: string): string[];
    getBlockParentsByBlockName(clientId: string, names: string[]): string[];
  };
  /** The widgets' editor has none. */
  "core/editor"?: {
    getCurrentPostType(): string;
    getEditedPostPreviewLink(): string | undefined;
    getPermalink(): string | null;
    isCurrentPostPublished(): boolean;
    isEditedPostAutosaveable(): boolean;
  };
}
type Select = <Store extends keyof Selectors>(store: Store) => Selectors[Store];

interface Dispatchers {
  "core/block-editor": {
    selectBlock(clientId: string, focusAt: null): void;
    __unstableMarkNextChangeAsNotPersistent(): void;
  };
  "core/editor": { autosave(options: { isPreview: boolean }): Promise<void> };
}

declare const wp: {
  blocks: {
    registerBlockType(name: string, settings: { icon: ReactNode; edit: ComponentType<BlockProps>; save(): null }): void;
    parse(content: string): Block[];
    getBlockContent(block: Block): string;
  };
  apiFetch<Reply>(options: { path: string }): Promise<Reply>;
  data: {
    select: Select;
    dispatch<Store extends keyof Dispatchers>(store: Store): Dispatchers[Store];
    useSelect<Result>(read: (select: Select) => Result, dependencies: unknown[]): Result;
  };
  htmlEntities: { decodeEntities(html: string): string };
  blockEditor: {
    BlockControls: Parent<{ group: "other" }>;
    InspectorControls: Parent;
    MediaUpload: ComponentType<{
      allowedTypes: string[];
      onSelect(media: Media): void;
      onClose(): void;
      render(frame: { open(): void }): ReactNode;
    }>;
    useBlockProps(props: { ref?: Ref<HTMLDivElement> }): HTMLAttributes<HTMLDivElement>;
  };
  components: {
    Button: Parent<{
      variant: "primary" | "secondary" | "link";
      isBusy?: boolean;
      onClick(): void;
      __next40pxDefaultSize?: boolean;
    }>;
    Modal: Parent<{
      contentLabel: string;
      __experimentalHideHeader: boolean;
      shouldCloseOnClickOutside: boolean;
      onRequestClose(): void;
    }>;
    Notice: Parent<{ status: "info" | "warning" | "error"; isDismissible: boolean }>;
    PanelBody: Parent<{ title?: string; initialOpen?: boolean }>;
    Placeholder: Parent<{ icon: ReactNode; label: string; instructions: string; isColumnLayout?: boolean }>;
    RadioControl: ComponentType<Field & Choices & { selected: string; hideLabelFromVision?: boolean }>;
    SelectControl: ComponentType<Field & Choices & { value: string }>;
    Spinner: ComponentType;
    TextareaControl: ComponentType<
      TextField & { rows: number; readOnly?: boolean; onFocus?(event: FocusEvent<HTMLTextAreaElement>): void }
    >;
    TextControl: ComponentType<TextField>;
    ToggleControl: ComponentType<Omit<Field, "onChange"> & { checked: boolean; onChange(isOn: boolean): void }>;
    ToolbarButton: Parent<{ onClick(): void }>;
  };
  i18n: { __(text: string, domain: "bubble-picker"): string; sprintf(format: string, ...texts: string[]): string };
};

/** From includes/scripts.php. */
declare const bubblePickerBlock: {
  scriptUrl: string;
  editorUrl: string;
  answersUrl: string;
  postEditorUrl: string;
  fieldPatterns: string[];
  canUpload: boolean;
  /** Whether this screen edits a post, which a poll's answers can belong to. */
  canKeep: boolean;
  /** The id of the kept picker that this screen edits, or 0. */
  pickerId: number;
};

export const { apiFetch } = wp;
export const { getBlockContent, parse, registerBlockType } = wp.blocks;
export const { dispatch, select, useSelect } = wp.data;
export const { decodeEntities } = wp.htmlEntities;
export const { BlockControls, InspectorControls, MediaUpload, useBlockProps } = wp.blockEditor;
export const { Button, Modal, Notice, PanelBody, Placeholder, Spinner, ToolbarButton } = wp.components;
export const { RadioControl, SelectControl, TextareaControl, TextControl, ToggleControl } = wp.components;
export const { __, sprintf } = wp.i18n;
export const plugin = bubblePickerBlock;

/** Without these, some versions log a deprecation for each control. */
export const CURRENT_STYLE = { __nextHasNoMarginBottom: true, __next40pxDefaultSize: true };
