// What stands above and below the first paint's bubbles, in the room that the live header and footer take.
import type { Settings } from "../../schema/types.ts";
import { attribute, pasteableText } from "../inert.ts";

/** With `count` as a number that the styles keep up to date. */
export function messageOf(template: string, { selection }: Settings): string {
  const filled = template.replaceAll("{max}", `${selection.max}`).replaceAll("{min}", `${selection.min}`);
  return filled.split("{count}").map(pasteableText).join("<i></i>");
}

export function headerOf(settings: Settings): string {
  const { label, layout, selection, interaction, messages } = settings;
  const counted = messageOf(selection.max ? messages.chosenOfMax : messages.chosen, settings);
  const titles =
    (layout.showLabel ? `<span class="bp-q">${pasteableText(label)}</span>` : "") +
    (selection.counter ? `<span class="bp-c">${counted}</span>` : "");
  const parts =
    (titles && `<span class="bp-t">${titles}</span>`) +
    (interaction.search || interaction.add ? `<span class="bp-find">${pasteableText(messages.search)}</span>` : "");
  return parts && `<span class="bp-h" aria-hidden="true">${parts}</span>`;
}

/** Why a plain form could not send just what the button does, as the end of a sentence. */
export function whyButtonWaits({ action, selection }: Settings, isInForm: boolean): string | null {
  if (isInForm) return "it stands inside another form";
  if (action.url?.includes("{choices}")) return "its address holds {choices}";
  return action.join && selection.max !== 1 ? "it sends the choices as one text" : null;
}

/**
 * The form is empty, and the inputs name it. Pasted inside another form, it is dropped, and the object keeps its end tag
 * from closing that one. It also keeps the start tag from ending a paragraph around the picker.
 */
export function formOf({ action }: Settings, id: string): string {
  const isPage = action.method === "get";
  // A form that gets replaces its address's query.
  const query = isPage ? [...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(action.url ?? "")?.[1])] : [];
  const hidden = [...query, ...Object.entries(action.fields)].map(
    ([name, value]) =>
      `<input type="hidden" form="${id}" name="${pasteableText(name)}" value="${pasteableText(`${value}`)}">`,
  );
  const form = `<form id="${id}"${attribute("action", action.url ?? "")} method="${isPage ? "get" : "post"}" accept-charset="utf-8"></form>`;
  return `<object hidden>${form}</object>${hidden.join("")}`;
}

/** Without a form's `id`, the button waits for the script. */
export function footerOf(settings: Settings, id: string): string {
  const { action, selection, messages } = settings;
  const chips = selection.summary ? '<span class="bp-chips"></span>' : "";
  if (!action.url) return chips;
  const button = `<button${id ? ` form="${id}"` : ' type="button" disabled'}><span>${pasteableText(action.label)}</span></button>`;
  const why = id ? "" : '<noscript><small lang="en">This button needs JavaScript.</small></noscript>';
  return `${chips}<span class="bp-f">${button}${why}<span>${selection.min ? messageOf(messages.tooFew, settings) : ""}</span></span>`;
}
