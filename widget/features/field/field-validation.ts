import type { BubblePickerElement } from "../../api/types.ts";
import { TAB_INDEX } from "./cover.ts";
import type { Control, Field, Listen } from "./field.ts";

export interface Validated {
  field(): Field | undefined;
  /** Whether the config sets a minimum, of which the form's own script knows nothing. */
  hasMin(): boolean;
  onInvalid(message: string): void;
}

/** Lets the picker hold back the field's form, and brings the focus and the reason for a refusal to the bubbles. */
export function shareValidation(host: BubblePickerElement, listen: Listen, link: Validated): void {
  const holdBack = (event: Event, form: unknown, submitter: unknown, checks: boolean): void => {
    const waived = (submitter as HTMLButtonElement | null)?.formNoValidate;
    // On another page of a long form, it could show no reason.
    if (!checks || form !== link.field()?.controls[0].form || waived || !host.offsetWidth || host.reportValidity())
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // The picker may stand outside that form.
  listen("submit", (event, form: Element) =>
    holdBack(event, form, (event as SubmitEvent).submitter, link.hasMin() || !form.hasAttribute("novalidate")),
  );
  // Some forms send from the button's click, with no submit event.
  listen("click", (event, target) => {
    const button = target.closest<HTMLButtonElement>("[type=submit]");
    if (button) holdBack(event, button.form, button, link.hasMin());
  });

  // A mere check fires this too, but only a report goes on to move the focus.
  let refused = false;
  listen("invalid", () => {
    refused = true;
    setTimeout(() => (refused = false));
  });

  // From the browser, a label or a validation script. It is passed on once they are done with the field.
  listen("focus", (_, control: Control) => {
    const field = link.field();
    if (!field?.controls.includes(control) || !control.hasAttribute(TAB_INDEX)) return;
    const message = refused && control.validationMessage;
    // "Please check this box" needs the name of the box.
    const box = control.type === "checkbox" && field.options?.find(({ node }) => node === control);
    setTimeout(() => {
      if (!control.matches(":focus")) return;
      host.focus();
      if (message) link.onInvalid(box ? `${box.label}: ${message}` : message);
    });
  });
}
