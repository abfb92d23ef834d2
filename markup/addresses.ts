import { quoted } from "../lists/wording.ts";

const LOCAL_HOST =
  /^(localhost|0\.0\.0\.0|(127|10)(\.\d+){3}|(192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|\[(::1?|f[cde].*)\]|[^.[]+)$|\.(localhost|local|test|internal|lan)$/;

/** After a dot, these end the name of a file. Any other letters end the name of a site. */
const FILE_ENDING =
  /\.([sx]?html?|php\d?|aspx?|ashx|jsp|cfm|cgi|do|action|json|xml|txt|csv|md|pdf|zip|[dx][a-z]{2}x|pptx|m?js|png|jpe?g|gif|webp|avif|svg|mp[34])$/i;
const MAIL_ADDRESS = /^[^\s/:@]+@[^\s/:@]+\.\w+$/;
/** A host and a port, with no user's name before them. */
const WHOLE_ADDRESS = /^(https?:)?\/\/([\p{L}\p{M}\d_.-]+|\[[\da-f:.]+\])(:\d+)?([/?#]|$)/iu;
/** It starts with a slash, a query, or the name of a file or a folder. */
const PATH = /^(\/(?!\/)|\?|(?!https?(\/|$))[\p{L}\p{M}\d_.~%{}-]+([/?#]|$))/iu;

/** Written as people write a site's address. A browser would take it for a path. */
function startsWithHost(text: string): boolean {
  const [, host, rest] = /^((?:[\p{L}\d-]+\.)+\p{L}{2,})(?::\d+)?([/?#]|$)/u.exec(text) ?? [];
  return host !== undefined && (/^www\./i.test(host) || rest === "/" || !FILE_ENDING.test(host));
}

/** Adds the https:// that people leave out, and the mailto: where `mayBeMail`. */
export function completeAddress(address: string, mayBeMail = false): string {
  const text = address.trim();
  if (mayBeMail && MAIL_ADDRESS.test(text)) return `mailto:${text}`;
  return startsWithHost(text) ? `https://${text}` : text;
}

/** Templates use the domain .example, which is reserved and leads nowhere. */
export function isStandInAddress(address: string): boolean {
  return /^https?:\/\/[^/?#]+\.example([/?#]|$)/i.test(address);
}

/** Whether an address works only on one computer or one network. A relative one is the site's own, and so is not. */
export function isLocalAddress(address: string): boolean {
  const text = address.trim();
  if (/^(file:|blob:|[a-z]:[\\/]|\\\\|~\/|\/(Users|home)\/|(localhost|127\.0\.0\.1)[:/])/i.test(text)) return true;
  try {
    return LOCAL_HOST.test(new URL(text, "https://site.example/").hostname);
  } catch {
    return false;
  }
}

/** Why visitors could not load `address`, if that can be told from the address alone. */
export function addressWarning(address: string): string | null {
  const text = address.trim();
  if (text === "") return "is empty. Enter the address that the file will have on your site.";
  if (isLocalAddress(text)) {
    return "is a local one: it works on your computer or network only. Upload the file to your site and enter its address there.";
  }
  if (/^http:/i.test(text)) return "begins with http:, which browsers block on an https: page. Use https:.";
  if (startsWithHost(text)) return "needs https:// in front.";
  return null;
}

/** Pages of a service that people have open, and so copy, when they are asked for its address. */
const OWNER_PAGES: [RegExp, string][] = [
  [
    /^https?:\/\/docs\.google\.com\/spreadsheets\//i,
    "This is the sheet’s own link, which takes no answers. The Google Sheets service needs the address of the script’s web app, which ends in /exec.",
  ],
  [
    /^https?:\/\/script\.google\.com\/(?!.*\/exec([?#]|$))/i,
    "This Apps Script address works only for you. Press Deploy, New deployment, and copy the web app’s address, which ends in /exec.",
  ],
  [
    /^https?:\/\/(forms\.gle\/|docs\.google\.com\/forms\/(?!.*\/formResponse([?#]|$)))/i,
    "This link shows a Google form, and takes no answers. The Google Forms service needs the form’s pre-filled link.",
  ],
  [
    /^https?:\/\/((docs|drive)\.google\.com\/(?!forms\/|a\/)|1drv\.ms\/|forms\.office\.com\/)/i,
    "This link shows a document or a form to people, and takes no answers from a button. Choose a service, such as Google Sheets, and enter the address that it gives you.",
  ],
  [
    /^https?:\/\/(www\.)?formspree\.io\/(forms\/|$)/i,
    "This is a page of Formspree’s own site. Copy the form’s endpoint, which starts with https://formspree.io/f/.",
  ],
];

/** Why a text is no address that a button can send to, with what is needed. `isSent` is false for a page to go to. */
export function receiverFault(address: string, isSent = true): string | null {
  const text = address.trim();
  if (/^(mailto:|[^/?#]*@)/i.test(text)) {
    return `${quoted(text)} is an email address, and a page cannot send mail by itself. Use a service that emails you the answers, such as Formspree, and enter the address that it gives you.`;
  }
  if (startsWithHost(text)) {
    const whole = /\/./.test(text) ? text : `${text.replace(/\/$/, "")}/${isSent ? "answers" : "results"}`;
    return `${quoted(text)} is not a whole address. Enter the one that takes the choice, with https:// in front, such as https://${whole}.`;
  }
  if (text.includes("…")) return `${quoted(text)} has a gap at “…”. Copy the whole address, and paste it here.`;
  if (!WHOLE_ADDRESS.test(text) && !PATH.test(text)) {
    return `${quoted(text)} is not an address. Enter a whole one that starts with https://, or a path on your own site that starts with /.`;
  }
  return (isSent && OWNER_PAGES.find(([page]) => page.test(text))?.[1]) || null;
}

/** A browser takes a single word for a page beside the picker's own. More often, it is a form's name or id. */
export const isBareWord = (address: string): boolean => /^[\p{L}\d_-]+$/u.test(address);

export const PUBLIC_ACTION =
  "The button’s address and fixed fields are public: any visitor can read them. Put no password or secret key there.";
