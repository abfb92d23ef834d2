// Titles are the schema's, so that the editor and the docs agree. Where its help is for someone who writes JSON, the editor says this.

export interface Words {
  description?: string;
  /** By value, in the order in which they are offered. */
  choices?: [value: unknown, label: string, hint?: string][];
  /** What an empty field means. */
  unset?: string;
  /** What must be known once it is set. */
  caution?: string;
}

/** By key, for the theme, its dark variant and an item alike. */
const LOOK_WORDS: Record<string, Words> = {
  showImages: {
    choices: [
      ["selected", "If chosen"],
      ["always", "Always"],
    ],
  },
  imageLabel: {
    choices: [
      ["bottom", "Foot"],
      ["center", "Middle"],
      ["hidden", "Hidden"],
    ],
  },
  imageFit: {
    choices: [
      ["cover", "Crop to fill"],
      ["contain", "Whole"],
    ],
  },
};

const WORDS: Record<string, Words> = {
  "theme.fontFamily": { description: "Choose a font, or type the name of one that your site loads." },
  "layout.avoid": {
    description: "Bubbles go round this, and never under it. The preview shows a headline in its place.",
    unset: "Nothing",
  },
  "layout.height": {
    description: "The height of the bubbles’ box in pixels. You can also drag the handle under the preview.",
  },
  "physics.center": { description: "Where bubbles gather. You can also drag the target in the preview." },
  "item.pin": {
    description:
      "The bubble stays in one place, and the others go round it. Drag it in the preview, or press Shift and an arrow key there.",
  },
  "item.image": { description: "Upload a photo or logo, drop one on the bubble, or paste its web address." },
  "item.data": { description: "For your developer: anything that the page’s own code should get with this item." },
  extends: { description: "The address of another picker’s file. This picker takes from it whatever is not set here." },
  $schema: { description: "For your developer: it lets a code editor suggest options. The picker ignores it." },
  source: { description: "Keeps the items in step with a Google Sheet or another list on the web." },
  "theme.fontFile": {
    description: "Upload your brand’s font, or give its address. It is used for all of the picker’s text.",
    caution: "This takes the place of Font, which now shows only letters that the file lacks.",
  },
  "selection.max": { unset: "No limit" },
  "selection.onLimit": {
    choices: [
      ["block", "Refuse"],
      ["replace", "Swap oldest"],
    ],
  },
  "selection.levels": {
    description: "With like and love, a first tap likes, a second loves and a third clears. Both lists are sent.",
    choices: [
      [1, "Choose"],
      [2, "Like, love"],
    ],
  },
  "selection.parents": {
    choices: [
      ["choose", "Chooses it"],
      ["open", "Opens it"],
    ],
  },
  "selection.remember": {
    description:
      "Give it any name, and the visitor’s browser keeps the choice for next time. Pickers with the same name share it.",
    unset: "Not remembered",
  },
  "selection.param": {
    description: "With “topics”, the address becomes ?topics=Jazz, so a visitor can share or bookmark the choice.",
    unset: "Not in the address",
  },
  "interaction.add": {
    caution:
      "Own words reach a form, a text field or the button. They cannot go into a menu (select) or checkboxes that the picker takes over.",
  },
  "action.fields": { caution: "Any visitor can read these. Put no password or secret key here." },
  "action.url": {
    description: "The web address that gets the choice. Export helps you find one.",
    unset: "None: no button",
  },
  "action.method": {
    description: "Whether the visitor goes on to the address, or stays while the choice is sent there.",
    choices: [
      ["get", "Go to a page", "The choice travels in the page’s address."],
      ["post", "Send and stay", "The visitor sees the thank-you text."],
      ["submit", "Send and leave", "The visitor sees the page that answers."],
    ],
  },
  "action.name": { unset: "choices" },
  "action.join": { unset: "One entry each" },
  "filter.items": {
    description: "Choose a kind of card, or type a CSS selector such as .post. Cards that do not match are hidden.",
    unset: "None: no filter",
  },
  "filter.match": {
    choices: [
      ["any", "Any choice"],
      ["all", "All"],
    ],
  },
  results: {
    description: "After a vote, each bubble grows with its count and shows its figure.",
  },
  "results.url": {
    description: "The web address that gives the counts. With no button, the picker only shows them.",
    unset: "None: they come with the reply",
  },
  "item.href": {
    description: "A page, an email address or a phone number. The bubble then opens it, and is no choice.",
    unset: "None: it is a choice",
  },
  "item.imageFocus": { description: "Drag the dot to the face or detail that must stay in the bubble." },
  "item.related": {
    description: "Items that come out beside this one when it is chosen, wherever they are in the list.",
  },
  "item.keywords": { description: "Other names by which search finds the item, with commas between them." },
  "messages.ended": { description: "Shown and spoken when a vote comes after the poll has closed." },
  "item.selectable": {
    description: "Whether a tap chooses this parent, or only opens and folds it. Auto follows Rules.",
    choices: [
      [null, "Auto"],
      [true, "Chooses"],
      [false, "Opens"],
    ],
  },
};

export function wordsFor(path: string, key: string): Words {
  return WORDS[path] ?? (/^(theme|item)\./.test(path) ? LOOK_WORDS[key] : undefined) ?? {};
}
