// Where options appear. One that is not named here still gets a place, from its section.

import { PUBLIC_ACTION } from "../../markup/addresses.ts";
import { OPTIONS, type Option } from "../document/options.ts";
import type { InspectorTab } from "../document/workspace.ts";

export interface Group {
  tab: InspectorTab;
  title: string;
  isOpen: boolean;
  /** What must be known before any of its options is set. */
  caution?: string;
  options: Option[];
}

interface Plan {
  tab: InspectorTab;
  title: string;
  section: string;
  /** Keys of the section, or whole paths. Without them, the group takes whatever is left of its section. */
  keys?: string;
  closed?: true;
  caution?: string;
}

const SELECTED_LOOK = "selectedScale selectedMark selectedColor selectedTextColor";
const PICTURE_LOOK = "showImages imageLabel imageFit overlayColor overlayOpacity";
const SHOWN_MESSAGES = `chosen chosenOfMax chooseMore limit tooFew search matches noMatches add summary nothingChosen clear
  more tapAgain loading filtered sending refused unconfirmed ended error pause play`;

const PLANS: Plan[] = [
  { tab: "item", title: "Content", section: "item", keys: "label caption icon image imageFocus href" },
  { tab: "item", title: "Bubble", section: "item", keys: "color size" },
  {
    tab: "item",
    title: "Choosing",
    section: "item",
    keys: "selected disabled exclusive keywords related children selectable",
  },
  {
    tab: "item",
    title: "Text and border",
    section: "item",
    keys: "textColor fontScale iconPosition borderWidth borderColor",
    closed: true,
  },
  { tab: "item", title: "Picture", section: "item", keys: PICTURE_LOOK, closed: true },
  { tab: "item", title: "When selected", section: "item", keys: SELECTED_LOOK, closed: true },
  { tab: "item", title: "Advanced", section: "item", closed: true },
  { tab: "look", title: "Colours", section: "theme", keys: "palette accent" },
  { tab: "look", title: "Bubbles", section: "theme", keys: "finish unselected" },
  { tab: "look", title: "Background", section: "theme", keys: "panel radius background" },
  { tab: "look", title: "Text", section: "theme", keys: "fontFamily fontFile fontWeight fontScale textColor" },
  { tab: "look", title: "When selected", section: "theme", keys: SELECTED_LOOK },
  { tab: "look", title: "Pictures", section: "theme", keys: PICTURE_LOOK, closed: true },
  { tab: "look", title: "On dark pages", section: "theme.dark", closed: true },
  { tab: "look", title: "Advanced", section: "theme", closed: true },
  { tab: "layout", title: "Size", section: "layout", keys: "height grow size gap" },
  { tab: "layout", title: "First appearance", section: "layout", keys: "entrance stagger seed" },
  { tab: "motion", title: "Movement", section: "physics", keys: "mode gravity center restitution squish drift" },
  { tab: "motion", title: "Under the hand", section: "physics", keys: "pointer interaction.throw" },
  { tab: "motion", title: "Advanced", section: "physics", closed: true },
  {
    tab: "rules",
    title: "Around the bubbles",
    section: "",
    keys: "label layout.showLabel selection.counter selection.summary interaction.search interaction.add",
  },
  { tab: "rules", title: "Choices", section: "selection", keys: "interaction.choose min max onLimit levels parents" },
  {
    tab: "rules",
    title: "Button",
    section: "action",
    keys: "url method label done once",
    closed: true,
    caution: PUBLIC_ACTION,
  },
  { tab: "rules", title: "Results of a poll", section: "results", keys: "results show url refresh", closed: true },
  { tab: "rules", title: "Filter the page", section: "filter", closed: true },
  { tab: "rules", title: "Keep the choice", section: "selection", keys: "remember param", closed: true },
  { tab: "rules", title: "Live list", section: "", keys: "source", closed: true },
  { tab: "rules", title: "Analytics", section: "", keys: "analytics", closed: true },
  { tab: "rules", title: "Texts that visitors see", section: "messages", keys: SHOWN_MESSAGES, closed: true },
  { tab: "rules", title: "Texts for screen readers", section: "messages", closed: true },
  {
    tab: "rules",
    title: "Advanced",
    section: "interaction",
    keys: "removable drag verticalTouch action.name action.join action.fields extends version $schema",
    closed: true,
  },
  { tab: "layout", title: "Narrow screens", section: "narrow", closed: true },
  { tab: "layout", title: "Advanced", section: "layout", closed: true },
];

/**
 * The item list is the control of `items`, Languages of `translations`, and `color`'s sets `gradient` too. A pin and the
 * values for narrow screens are set in the JSON view.
 */
const SHOWN_ELSEWHERE = /^(items|translations|item\.(gradient|pin)|narrow\.\w+\..+)$/;

export function groupOptions(options: readonly Option[]): Group[] {
  const left = new Set(options.filter(({ path }) => !SHOWN_ELSEWHERE.test(path)));
  const groups = PLANS.map(({ tab, title, section, keys, closed, caution }): Group => {
    const inSection = [...left].filter((option) => option.section === section);
    const at = (wanted: string): Option | undefined => [...left].find(({ path }) => path === wanted);
    const named = (key: string): Option | [] => at(`${section}.${key}`) ?? at(key) ?? [];
    const taken = keys?.split(/\s+/).flatMap(named) ?? inSection;
    for (const option of taken) left.delete(option);
    return { tab, title, isOpen: !closed, caution, options: taken };
  });
  groups.push({ tab: "rules", title: "More", isOpen: true, options: [...left] });
  return groups.filter((group) => group.options.length > 0);
}

export const GROUPS: readonly Group[] = groupOptions(OPTIONS);
