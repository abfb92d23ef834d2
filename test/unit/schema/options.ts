import { optionsOf, repeatedSection, resolveNode, SCHEMA } from "../../../schema/tree.ts";

function optionsUnder(parent, parentSteps) {
  return optionsOf(parent).flatMap(([key, node]) => {
    const steps = [...parentSteps, key];
    const option = { key, steps, node, path: steps.join("."), isRequired: parent.required?.includes(key) };
    // Children and palettes hold the same options as items and their gradients.
    if (key === "items" && node.items) return [option, ...optionsUnder(resolveNode(node.items), [...steps, 0])];
    return repeatedSection(node) ? [option] : [option, ...optionsUnder(node, steps)];
  });
}

/** Every option of the schema, with the steps that lead to it in a config. */
export const OPTIONS = optionsUnder(SCHEMA, []);

/** The least config that sets one option. */
export function configWith(steps, value) {
  const config = { items: [{ label: "A", gradient: { colors: ["red", "blue"] } }], action: { url: "/thanks" } };
  if (steps[0] === "source") config.source = { url: "list.csv" };
  let holder = config;
  for (const step of steps.slice(0, -1)) {
    holder[step] ??= {};
    holder = holder[step];
  }
  if (steps.at(-2) === "panel") holder.colors = ["red", "blue"];
  holder[steps.at(-1)] = value;
  return config;
}
