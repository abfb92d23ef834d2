// The package's "bubble-picker/react".
import "../widget/index.ts";
import {
  createElement,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useReducer,
  useRef,
} from "react";
import type { GivenConfig } from "../schema/types.ts";
import type { BubblePickerElement, BubblePickerEventMap } from "../widget/index.ts";

/** React listens for a custom element's event under its own name, as in `onbubble-select`. */
type Listeners = {
  [Type in keyof BubblePickerEventMap & `bubble-${string}` as `on${Type}`]?: (
    event: BubblePickerEventMap[Type],
  ) => void;
};

type Settable = "src" | "name" | "for" | "required" | "disabled" | "scheme" | "renderer" | "counts";
type Ids = "value" | "defaultValue" | "loved" | "defaultLoved";

/** What `<bubble-picker>` takes in JSX. */
export interface BubblePickerAttributes
  extends Omit<HTMLAttributes<BubblePickerElement>, "defaultValue">,
    RefAttributes<BubblePickerElement>,
    Partial<Pick<BubblePickerElement, Settable | Ids>>,
    Listeners {
  /** A server can render it only as text. */
  config?: GivenConfig | string;
  height?: number | string;
  form?: string;
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "bubble-picker": BubblePickerAttributes;
    }
  }
}

export interface BubblePickerProps extends Omit<BubblePickerAttributes, "config" | "onChange" | "ref"> {
  config?: GivenConfig;
  /** With `value`, your state holds the choice. Without it, the picker does. */
  onChange?(value: string[]): void;
  ref?: Ref<BubblePickerElement>;
}

function set(picker: BubblePickerElement | null, properties: object): void {
  for (const [name, given] of Object.entries(properties))
    if (picker && given !== undefined) Reflect.set(picker, name, given);
}

export function BubblePicker(props: BubblePickerProps): ReactElement {
  // A server cannot render these into attributes, so effects set them.
  const { config, value, defaultValue = value, loved, defaultLoved = loved, counts, onChange, ref, ...rest } = props;
  const element = useRef<BubblePickerElement>(null);
  const [, render] = useReducer((count: number) => count + 1, 0);
  useImperativeHandle(ref, () => element.current as BubblePickerElement, []);
  useEffect(() => set(element.current, { config }), [config]);
  useEffect(() => set(element.current, { counts }), [counts]);
  useEffect(() => {
    const picker = element.current as BubblePickerElement;
    // The default follows the value, so that the two still agree after the reset that follows a form's action.
    set(picker, { value, defaultValue, loved, defaultLoved });
    const report = (): void => {
      onChange?.(picker.value);
      // Takes back a change that `onChange` refused.
      render();
    };
    picker.addEventListener("change", report);
    return () => picker.removeEventListener("change", report);
  });
  return createElement("bubble-picker", { ...rest, ref: element });
}
