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
 * The button's form around `inside`. It has no id, which a second paste of the same code would share.
 * Inside another form, the parser drops the empty one, whose end tag then lets the real one be made. The applet keeps that
 * end tag from closing the outer form, and the start tags from ending a paragraph. An object would too, but shows late.
 */
export function formAround(inside: string, { action }: Settings): string {
  const isPage = action.method === "get";
  // A form that gets replaces its address's query.
  const query = isPage ? [...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(action.url ?? "")?.[1])] : [];
  const hidden = [...query, ...Object.entries(action.fields)].map(
    ([name, value]) => `<input type="hidden" name="${pasteableText(name)}" value="${pasteableText(`${value}`)}">`,
  );
  const form = `<form${attribute("action", action.url ?? "")} method="${isPage ? "get" : "post"}" accept-charset="utf-8">`;
  return `<applet><form></form>${form}${hidden.join("")}${inside}</form></applet>`;
}

/** Without a form, the button waits for the script. */
export function footerOf(settings: Settings, hasForm: boolean): string {
  const { action, selection, messages } = settings;
  const chips = selection.summary ? '<span class="bp-chips"></span>' : "";
  if (!action.url) return chips;
  const button = `<button${hasForm ? "" : ' type="button" disabled'}><span>${pasteableText(action.label)}</span></button>`;
  const why = hasForm ? "" : '<noscript><small lang="en">This button needs JavaScript.</small></noscript>';
  return `${chips}<span class="bp-f">${button}${why}<span>${selection.min ? messageOf(messages.tooFew, settings) : ""}</span></span>`;
}
