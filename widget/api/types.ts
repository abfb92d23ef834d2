import type { Config, Entry, GivenConfig, Item } from "../../schema/types.ts";

/** A bubble's place, in CSS pixels from the element's top left. */
export interface BubbleInfo {
  id: string;
  x: number;
  y: number;
  radius: number;
  selected: boolean;
}

export interface ItemDetail {
  id: string;
  item: Item;
  /** With `selection.levels` of 2: 1 for liked, 2 for loved, and 0 once deselected. */
  level?: 0 | 1 | 2;
}

export interface SendDetail {
  url: string;
  method: "get" | "post" | "submit";
  entries: [name: string, value: string][];
}

export interface SentDetail {
  outcome: "sent" | "refused" | "unconfirmed";
  /** The reply: parsed if it is JSON, or else its text. Undefined where none could be read. */
  body?: unknown;
}

export interface SearchDetail {
  /** The text as it was typed. */
  query: string;
  /** The ids of the items that match. */
  matches: string[];
}

export interface FilterDetail {
  shown: Element[];
  hidden: Element[];
}

/** Votes for each id. Percentages are of `voters`, or else of the sum. */
export interface Counts {
  counts: Record<string, number>;
  voters?: number;
}

/** What may be given where ids are wanted. A number stands for its digits. */
export type GivenIds = Iterable<string | number> | string | number | null | undefined;

export interface LimitDetail extends ItemDetail {
  max: number;
}

export interface ErrorDetail {
  code: string;
  message: string;
  /** The place in the config, such as `items[3].size`; empty for the config as a whole. */
  path: string;
  fatal: boolean;
}

export interface BubblePickerEventMap extends HTMLElementEventMap {
  "bubble-ready": CustomEvent<null>;
  "bubble-settle": CustomEvent<null>;
  "bubble-error": CustomEvent<ErrorDetail>;
  "bubble-select": CustomEvent<ItemDetail>;
  "bubble-deselect": CustomEvent<ItemDetail>;
  "bubble-remove": CustomEvent<ItemDetail>;
  "bubble-add": CustomEvent<ItemDetail>;
  "bubble-open": CustomEvent<ItemDetail>;
  /** Before a link bubble is followed. It can be cancelled. */
  "bubble-link": CustomEvent<ItemDetail>;
  /** After each filtering of the page's cards. */
  "bubble-filter": CustomEvent<FilterDetail>;
  "bubble-search": CustomEvent<SearchDetail>;
  "bubble-limit": CustomEvent<LimitDetail>;
  "bubble-send": CustomEvent<SendDetail>;
  "bubble-sent": CustomEvent<SentDetail>;
}

export type Renderer = "webgl" | "css";

export interface BubblePickerElement extends HTMLElement {
  src: string;
  name: string;
  /** A selector for a field of the page, which the picker then stands in for. */
  for: string;
  required: boolean;
  disabled: boolean;
  /** `light`, `dark`, or empty to follow the page. */
  scheme: string;
  /** `webgl`, `css`, or empty for automatic. */
  renderer: string;
  /** A new config applies as a difference: items that keep their id keep their place and selection. */
  get config(): Config | null;
  set config(config: GivenConfig | null);
  /** Selected ids, in the order chosen. */
  get value(): string[];
  set value(ids: GivenIds);
  /** The part of `value` that is loved. */
  get loved(): string[];
  set loved(ids: GivenIds);
  /** The `value` attribute: the ids selected at first, and after a form's reset. */
  get defaultValue(): string[];
  set defaultValue(ids: GivenIds);
  /** The `loved` attribute. */
  get defaultLoved(): string[];
  set defaultLoved(ids: GivenIds);
  /** The results that show, or null. */
  counts: Counts | null;
  readonly activeRenderer: Renderer;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  select(id: string | number): void;
  deselect(id: string | number): void;
  clear(): void;
  /** Adds it last among the children of `parentId`, or last at the top. */
  addItem(item: Entry, parentId?: string | number): void;
  removeItem(id: string | number): void;
  getBubbles(): BubbleInfo[];
  /** Pans a list that is wider than its box until this bubble is in view. */
  reveal(id: string | number): void;
  /** Plays the entrance again, to the arrangement that a fresh page would show. */
  replay(): void;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  addEventListener<Type extends keyof BubblePickerEventMap>(
    type: Type,
    listener: (this: BubblePickerElement, event: BubblePickerEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof BubblePickerEventMap>(
    type: Type,
    listener: (this: BubblePickerElement, event: BubblePickerEventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "bubble-picker": BubblePickerElement;
  }
}
