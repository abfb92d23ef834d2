import { AudioWaveform, Disc3, Guitar, Heart, MicVocal, Music4, Radio, Sun, Zap } from "lucide-static";
import hero from "../../examples/hero/picker.json";
import pile from "../../examples/pile/picker.json";
import travel from "../../examples/travel/picker.json";
import type { Config, Fill, Item } from "../../schema/types.ts";
import { CARD_KINDS } from "../controls/card-kinds.ts";
import { FEELS } from "../controls/feels.ts";
import { FONTS } from "../controls/fonts.ts";
import { PALETTES } from "../controls/palettes.ts";
import { LOOKS } from "../controls/ready-looks.ts";
import { type Look, withLook } from "../document/look.ts";
import { withValue } from "../document/paths.ts";
import { type Template, template } from "../document/template.ts";
import { mapItems } from "../document/tree-edits.ts";
import { ARTISTS } from "./artists.ts";
import { artwork, lineIcon, svgUrl } from "./artwork.ts";
import { portrait } from "./portraits.ts";
import { STARTER } from "./starter.ts";

const layout = { height: 440, grow: true, showLabel: true };

const inLook = (look: Look, config: Config): Config => withLook(config, look);

/** An example's config, with its pictures inside it. */
function fromExample(json: object): Config {
  const { version, ...config } = json as Config;
  const items = mapItems(config.items, (item) => withValue(item, "image", item.image && artwork(item.image)));
  return { ...config, items };
}

/** An example's page has the question as its heading. */
const withQuestion = (config: Config): Config => withValue(config, "layout.showLabel", true);

function place(label: string, caption: string, size = 1): Item {
  const item = { label, caption, image: artwork(`../art/${label.toLowerCase()}.svg`) };
  return size === 1 ? item : { ...item, size };
}

function genre(label: string, svg: string, size: number, children?: string[]): Item {
  return { label, icon: lineIcon(svg, "#fff"), ...(size !== 1 && { size }), ...(children && { children }) };
}

/** "🍕 Pizza, 🍣 Sushi" is two icons with their labels. */
function withEmoji(list: string): Item[] {
  return list.split(", ").map((text) => {
    const [icon, ...words] = text.split(" ");
    return { label: words.join(" "), icon };
  });
}

function glow(centre: string, edge: string): Fill {
  return { type: "radial", colors: [centre, edge] };
}

/** Each in its own words, and then in English for the search. */
const LANGUAGES =
  "English, Español Spanish, Français French, Deutsch German, Italiano Italian, Português Portuguese, Nederlands Dutch, Polski Polish, Svenska Swedish, Norsk Norwegian, Dansk Danish, Suomi Finnish, Čeština Czech, Magyar Hungarian, Română Romanian, Türkçe Turkish, Ελληνικά Greek, Русский Russian, Українська Ukrainian, العربية Arabic, עברית Hebrew, हिन्दी Hindi, ไทย Thai, 中文 Chinese, 日本語 Japanese, 한국어 Korean, Kiswahili Swahili, Tagalog Filipino, Català Catalan, Gaeilge Irish";

const FORM_SERVICE = "https://your-form-service.example/";

/**
 * None sets a text colour for idle bubbles, so that each stays readable with other words or another palette.
 * None has an item that starts selected, which would outlive a renaming and answer for every visitor.
 * Addresses are stand-ins, which Export does not let pass.
 */
export const TEMPLATES: Template[] = [
  STARTER,
  template("Travel", "Afloat, with a picture on a tap", withQuestion(fromExample(travel))),
  template("Hero", "Logos that drift round a headline", fromExample(hero)),
  template("Pile", "Topics to drop in and throw", withQuestion(fromExample(pile))),
  template("Artists", "Portraits, and a review of the choices", {
    label: "Pick three artists you love",
    items: ARTISTS.map(([label, genre, size, sitter]) => ({
      label,
      keywords: [genre],
      image: svgUrl(portrait(sitter)),
      ...(size !== 1 && { size }),
    })),
    theme: {
      panel: { colors: ["#2b1055", "#120a24"], angle: 170 },
      radius: 28,
      accent: "#ff7ab8",
      palette: ["#5b2bb5"],
      selectedColor: "#ff4f9e",
      showImages: "always",
      fontWeight: 700,
      selectedScale: 1.25,
    },
    layout: { ...layout, height: 440, gap: 6 },
    physics: { squish: 0.5 },
    selection: { min: 3, counter: true, summary: true },
  }),
  template("Destinations", "Pictures with captions", {
    label: "Where would you like to go?",
    items: [
      place("Japan", "12 days", 1.1),
      place("Norway", "7 days", 1.1),
      place("Peru", "14 days"),
      place("Egypt", "9 days"),
      place("Iceland", "6 days", 1.1),
      place("Kenya", "10 days"),
      place("Greece", "8 days"),
      place("Italy", "7 days"),
    ],
    theme: {
      panel: { colors: ["#dff0ff", "#fff6e8"], angle: 180 },
      radius: 14,
      accent: "#0b6bcb",
      palette: ["#0b5fd0"],
      finish: "soft",
      showImages: "always",
      fontFamily: FONTS.Geometric,
      fontWeight: 700,
      selectedScale: 1.2,
      dark: { panel: { colors: ["#10294a", "#1c1a26"], angle: 180 }, accent: "#7db8fa" },
    },
    layout: { ...layout, height: 480, gap: 6 },
    selection: { max: 3, counter: true },
  }),
  template(
    "Music",
    "Glass; tap to like, again to love",
    inLook(LOOKS.Aurora, {
      label: "Which music do you love?",
      items: [
        genre("Rock", Guitar, 1.1, ["Indie", "Punk", "Grunge"]),
        genre("Pop", MicVocal, 1.1, ["K-pop", "Synth"]),
        genre("Hip-hop", Radio, 1.1, ["Trap", "Drill"]),
        genre("Dance", AudioWaveform, 1.1, ["House", "Techno"]),
        genre("Jazz", Music4, 1.1, ["Bebop", "Swing"]),
        { ...genre("Soul", Heart, 1), related: ["Swing"] },
        { ...genre("Metal", Zap, 1), related: ["Punk", "Grunge"] },
        { ...genre("Disco", Disc3, 1), related: ["House", "Synth"] },
        genre("Reggae", Sun, 1),
      ],
      layout: { ...layout, height: 520 },
      physics: { squish: 0.5 },
      selection: { levels: 2 },
    }),
  ),
  template("Mood", "One choice, with a soft glow", {
    label: "How do you feel today?",
    items: [
      { label: "Happy", icon: "😄", size: 1.25 },
      { label: "Calm", icon: "😌", size: 1.15 },
      { label: "Loved", icon: "🥰", size: 1.1 },
      { label: "Excited", icon: "🤩" },
      { label: "Tired", icon: "😴" },
      { label: "Low", icon: "😔", size: 0.9 },
      { label: "Tense", icon: "😬", size: 0.9 },
    ],
    theme: {
      panel: { colors: ["#fff4e6", "#ffeef5", "#eeeeff"], angle: 150 },
      radius: 40,
      accent: "#8a3fb8",
      palette: [
        glow("#fff6c7", "#ffd24d"),
        glow("#e2fbef", "#86e0ba"),
        glow("#ffe9ef", "#ffa3bd"),
        glow("#ffeeda", "#ffb070"),
        glow("#f0ebff", "#bba9fa"),
        glow("#e6f2ff", "#9cc6fa"),
        glow("#ffe6e0", "#ff9c8c"),
      ],
      finish: "soft",
      fontFamily: FONTS.Rounded,
      selectedScale: 1.45,
      dark: { panel: { colors: ["#33222a", "#1f1b38"], angle: 150 }, accent: "#e0b3ff" },
    },
    layout: { ...layout, height: 400, entrance: "center", gap: 10 },
    physics: { ...FEELS.Calm, squish: 0.8 },
    selection: { min: 1, max: 1, onLimit: "replace" },
  }),
  template("Toppings", "Glossy and bouncy, with prices", {
    label: "Choose your toppings",
    items: [
      ...withEmoji("🧀 Cheese, 🍄 Mushroom, 🌶️ Chilli, 🍅 Tomato, 🌿 Basil, 🍍 Pineapple, 🌽 Corn, 🧅 Onion"),
      ...withEmoji("🥓 Bacon, 🍤 Prawn, 🥑 Avocado").map((item) => ({ ...item, caption: "+ 1.50", size: 1.1 })),
      { label: "Just plain", icon: "🍕", exclusive: true },
    ],
    theme: {
      panel: { colors: ["#cf2f1c", "#9e1812"], angle: 170 },
      radius: 20,
      accent: "#ffd84d",
      palette: ["#fff3dc"],
      finish: "gloss",
      fontFamily: FONTS.Slab,
      fontWeight: 700,
      selectedColor: "#ffcf33",
      selectedMark: "check",
    },
    layout: { ...layout, gap: 6 },
    physics: FEELS.Bouncy,
    selection: { max: 4, counter: true },
  }),
  template(
    "Newsletter",
    "Quiet outlines and a serif",
    inLook(LOOKS.Ink, {
      label: "Which topics shall we send you?",
      items: [
        { label: "Politics", caption: "daily", size: 1.2 },
        { label: "Culture", caption: "Fridays", size: 1.25 },
        { label: "Climate", caption: "weekly", size: 1.1 },
        { label: "Technology", caption: "Tuesdays", size: 1.3 },
        { label: "Business", caption: "daily", size: 1.1 },
        "Science",
        "Health",
        "Opinion",
        { label: "Books", size: 0.85 },
        { label: "Food", size: 0.8 },
        { label: "Sport", size: 0.8 },
        { label: "Art", size: 0.75 },
      ],
      layout,
      selection: { min: 1 },
    }),
  ),
  template(
    "Skills",
    "Neon; visitors add their own",
    inLook(LOOKS.Arcade, {
      label: "What are you good at?",
      items: [
        { label: "Design", size: 1.4 },
        { label: "Code", size: 1.35, keywords: ["programming", "development"] },
        { label: "Research", size: 1.25 },
        { label: "Writing", size: 1.2 },
        { label: "Strategy", size: 1.25 },
        ..."Motion Brand Video Sales Data Audio".split(" "),
        ..."3D UX SEO Ops QA".split(" ").map((label) => ({ label, size: 0.8 })),
      ],
      layout: { ...layout, height: 480 },
      physics: FEELS.Bouncy,
      interaction: { add: true },
      messages: { search: "Search, or add your own" },
    }),
  ),
  template("Languages", "Search, in a box that grows", {
    label: "Which languages do you speak?",
    items: LANGUAGES.split(", ").map((names) => {
      const [label = "", english] = names.split(" ");
      return english ? { label, keywords: [english] } : label;
    }),
    theme: {
      radius: 10,
      accent: "#0d5fd0",
      palette: ["#0d5fd0", "#08768a", "#4a4fd8"],
      unselected: "tinted",
      fontWeight: 500,
      selectedScale: 1.15,
      selectedMark: "check",
      dark: { accent: "#7db8fa", palette: ["#7db8fa", "#5fd4e0", "#a5a8ff"] },
    },
    layout: { ...layout, height: 400 },
    selection: { summary: true },
    interaction: { search: true },
  }),
  template(
    "Poll",
    "A question, a counter and a button",
    inLook(LOOKS.Cloud, {
      label: "What should we build next?",
      items: withEmoji("🌙 Dark mode, 📱 Phone app, 📅 Calendar, 🤝 Teams, 📊 Reports, 🔔 Reminders, 🏕️ Offline use"),
      layout: { ...layout, height: 380 },
      selection: { min: 1, max: 3, counter: true },
      action: { label: "Vote", url: FORM_SERVICE, method: "post", done: "Thank you for voting.", once: true },
    }),
  ),
  template("Live poll", "Bubbles grow with the votes", {
    label: "When do you do your best work?",
    items: withEmoji("🐓 Dawn, ☕ Morning, 🌞 Noon, 🌆 Evening, 🌙 Night"),
    theme: {
      panel: { colors: ["#0d2a4a", "#071527"], angle: 180 },
      radius: 18,
      accent: "#ffc94d",
      palette: PALETTES.Sunset,
      finish: "gloss",
      fontWeight: 800,
    },
    layout: { height: 420, showLabel: true, gap: 6 },
    physics: { squish: 0.5 },
    selection: { min: 1, max: 1, onLimit: "replace" },
    action: {
      label: "Vote and see the results",
      url: FORM_SERVICE,
      method: "post",
      done: "Thank you for voting.",
      once: true,
    },
    results: {},
  }),
  template("Blog filter", "Shows the posts that match", {
    label: "What would you like to read?",
    items: withEmoji("🥘 Recipes, 🧭 Travel, 🪴 Garden, 🛋️ Home, 🧵 Crafts, 📚 Books, 🚲 Outdoors, 🧸 Family"),
    theme: {
      radius: 8,
      accent: "#1f7a4d",
      palette: ["#1f7a4d", "#b4532a", "#0e7490", "#8a5a00"],
      unselected: "tinted",
      fontFamily: FONTS.Serif,
      selectedScale: 1.15,
      dark: { accent: "#7fd6a4", palette: ["#7fd6a4", "#f5a27c", "#72cfe6", "#ecc566"] },
    },
    layout: { ...layout, height: 260, gap: 8, entrance: "center" },
    physics: FEELS.Calm,
    selection: { param: "topics" },
    filter: { items: CARD_KINDS["WordPress posts"] },
  }),
  template(
    "Welcome",
    "An onboarding that is remembered",
    inLook(LOOKS.Clay, {
      label: "Welcome! What brings you here?",
      items: [
        ...withEmoji("😴 Sleep better, 🏃 Move more, 🥗 Eat well").map((item) => ({ ...item, size: 1.15 })),
        ...withEmoji("🌿 Worry less, 🎯 Find focus, 📓 Keep a diary, 🤗 Meet people"),
        { label: "Just looking", icon: "👀", exclusive: true },
      ],
      layout: { ...layout, height: 400 },
      physics: { squish: 0.4 },
      selection: { min: 1, max: 3, counter: true, remember: "goals" },
      action: { label: "Continue", url: "https://your-site.example/start" },
    }),
  ),
  template(
    "Menu",
    "Every bubble is a link",
    inLook(LOOKS.Candy, {
      label: "Where to next?",
      items: withEmoji("🛍️ Shop, 🥘 Recipes, 📖 Stories, 🎉 Events, 👋 About, 💌 Contact").map((item, index) => ({
        ...item,
        href: `https://your-site.example/${item.label.toLowerCase()}`,
        ...(index < 2 && { size: 1.3 }),
      })),
      layout: { height: 400 },
      physics: FEELS.Bouncy,
    }),
  ),
  template("Plain words", "Five words to make your own", { items: ["One", "Two", "Three", "Four", "Five"] }),
];
