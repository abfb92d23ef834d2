import { signal, useComputed } from "@preact/signals";
import { ChevronDown } from "lucide-static";
import type { JSX } from "preact";
import { readOption } from "../controls/binding.ts";
import { wantedOption } from "../document/wanted-option.ts";
import { inspectorTab } from "../document/workspace.ts";
import { Icon } from "../ui/icon.tsx";
import { Notice } from "../ui/notice.tsx";
import { GROUPS, type Group } from "./groups.ts";
import { NarrowButton } from "./narrow-scope.tsx";
import { OptionField } from "./option-field.tsx";
import { isOffered } from "./relevance.ts";

/** Kept out here, so that a group stays open from one item or tab to the next. */
const opened = signal<ReadonlyMap<Group, boolean>>(new Map());

wantedOption.subscribe((wanted) => {
  const group = GROUPS.find(({ options }) => options.some(({ path }) => path === wanted));
  if (!group) return;
  inspectorTab.value = group.tab;
  opened.value = new Map(opened.peek()).set(group, true);
});

export function OptionGroup({ group }: { group: Group }): JSX.Element | null {
  const isOpen = useComputed(() => opened.value.get(group) ?? !group.title).value;
  // As text, so that the group is drawn again only when the list differs.
  const shown = useComputed(() =>
    group.options
      .filter(isOffered)
      .map(({ path }) => path)
      .join(),
  ).value.split(",");
  const setCount = useComputed(
    () => group.options.filter((option) => !option.isRequired && readOption(option).isSet).length,
  ).value;
  const options = group.options.filter(({ path }) => shown.includes(path));
  if (options.length === 0) return null;

  function toggle(): void {
    opened.value = new Map(opened.value).set(group, !isOpen);
  }

  return (
    <div class="group">
      {group.title && (
        <h2>
          <button type="button" aria-expanded={isOpen} onClick={toggle}>
            {group.title}
            {!isOpen && setCount > 0 && <small>{setCount} set</small>}
            <Icon svg={ChevronDown} />
          </button>
        </h2>
      )}
      {isOpen && (
        <div class="group-body">
          {group.caution && <Notice>{group.caution}</Notice>}
          {options.map((option) => (
            <OptionField key={option.path} option={option} />
          ))}
          {group.options[0]?.section === "narrow" && <NarrowButton />}
        </div>
      )}
    </div>
  );
}
