// Where options appear. One that is not named here still gets a place, from its section.

import { PUBLIC_ACTION } from "../../markup/addresses.ts";
import { OPTIONS, type Option } from "../document/options.ts";
import type { InspectorTab } from "../document/workspace.ts";

export interface Group {
  tab: InspectorTab;
  /** A tab's first group has none, and is always open. */
  title: string;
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
  caution?: string;
}

const SELECTED_LOOK = "selectedScale selectedMark selectedColor selectedTextColor";
const PICTURE_LOOK = "showImages imageLabel imageFit overlayColor overlayOpacity";
const SHOWN_MESSAGES = `chosen chosenOfMax chooseMore limit tooFew search matches noMatches add summary nothingChosen clear
  more tapAgain loading filtered sending refused unconfirmed ended error pause play`;

/** A tab opens with its first group alone: the few options that most people need. */
const PLANS: Plan[] = [
  { tab: "item", title: "", section: "item", keys: "label caption icon image imageFocus href color size density pin" },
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
  },
  { tab: "item", title: "Picture style", section: "item", keys: PICTURE_LOOK },
  { tab: "item", title: "When selected", section: "item", keys: SELECTED_LOOK },
  { tab: "item", title: "Advanced", section: "item" },
  { tab: "look", title: "", section: "theme", keys: "palette finish panel accent fontFamily" },
  {
    tab: "look",
    title: "Text",
    section: "theme",
    keys: "fontFile fontWeight fontScale minFontSize textColor iconPosition",
  },
  { tab: "look", title: "Before and after choosing", section: "theme", keys: `unselected ${SELECTED_LOOK}` },
  { tab: "look", title: "Picture style", section: "theme", keys: PICTURE_LOOK },
  { tab: "look", title: "Borders and background", section: "theme" },
  { tab: "look", title: "On dark pages", section: "theme.dark" },
  { tab: "layout", title: "", section: "layout", keys: "height grow size minSize gap seed avoid" },
  {
    tab: "motion",
    title: "",
    section: "physics",
    keys: "mode gravity damping restitution layout.entrance layout.stagger",
  },
  {
    tab: "motion",
    title: "Pointer and dragging",
    section: "physics",
    keys: "pointer interaction.throw interaction.drag dragPull density",
  },
  { tab: "motion", title: "Centre, drift and more", section: "physics" },
  {
    tab: "rules",
    title: "",
    section: "",
    keys: `label layout.showLabel selection.counter selection.summary interaction.search interaction.add
      selection.min selection.max selection.onLimit`,
  },
  { tab: "rules", title: "What a tap does", section: "selection", keys: "interaction.choose levels parents" },
  {
    tab: "rules",
    title: "Button",
    section: "action",
    keys: "url method label done once",
    caution: PUBLIC_ACTION,
  },
  { tab: "rules", title: "Results of a poll", section: "results", keys: "results show url refresh" },
  { tab: "rules", title: "Filter the page", section: "filter" },
  { tab: "rules", title: "Keep the choice", section: "selection", keys: "remember param" },
  { tab: "rules", title: "Live list", section: "", keys: "source" },
  { tab: "rules", title: "Analytics", section: "", keys: "analytics" },
  { tab: "rules", title: "Texts that visitors see", section: "messages", keys: SHOWN_MESSAGES },
  { tab: "rules", title: "Texts for screen readers", section: "messages" },
  {
    tab: "rules",
    title: "Advanced",
    section: "interaction",
    keys: "removable verticalTouch action.name action.join action.fields extends version $schema",
  },
  { tab: "layout", title: "Narrow screens", section: "narrow" },
];

/** The item list is the control of `items`, Languages of `translations`, and `color`'s sets `gradient` too. */
const SHOWN_ELSEWHERE = /^(items|translations|item\.gradient)$/;

export function groupOptions(options: readonly Option[]): Group[] {
  const left = new Set(options.filter(({ path }) => !SHOWN_ELSEWHERE.test(path)));
  const groups = PLANS.map(({ tab, title, section, keys, caution }): Group => {
    const inSection = [...left].filter((option) => (option.replaces ? "narrow" : option.section) === section);
    const at = (wanted: string): Option | undefined => [...left].find(({ path }) => path === wanted);
    const named = (key: string): Option | [] => at(`${section}.${key}`) ?? at(key) ?? [];
    const taken = keys?.split(/\s+/).flatMap(named) ?? inSection;
    for (const option of taken) left.delete(option);
    return { tab, title, caution, options: taken };
  });
  groups.push({ tab: "rules", title: "More", options: [...left] });
  return groups.filter((group) => group.options.length > 0);
}

export const GROUPS: readonly Group[] = groupOptions(OPTIONS);
