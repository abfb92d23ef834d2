import { judgeRoute, type Obstacle } from "../markup/route.ts";
import type { Config } from "../schema/types.ts";
import type { Advice, Row } from "./types.ts";

/** A form may still take the choice, an empty list speaks for itself, and a base has advice of its own. */
const LEFT_TO_EXPORT = ["nowhere", "no-items", "unmerged-base"];

function optionOf({ code }: Obstacle): string | undefined {
  if (code === "empty-answer") return "selection.min";
  if (/results|counts|board/.test(code)) return "results.url";
  if (/^(no|bad|http|stand-in)-address$|home-page/.test(code)) return "action.url";
}

/** What Export would say of the route that the config shows by itself. */
export function routeAdvice(config: Config, rows: readonly Row[], isHosted = false): Advice[] {
  // A host such as WordPress keeps a template's answers itself, and judges that way in its own panel.
  const skipped =
    isHosted && config.action?.method === "post" ? [...LEFT_TO_EXPORT, "stand-in-address"] : LEFT_TO_EXPORT;
  return judgeRoute(config)
    .obstacles.filter(({ code, level }) => level !== "note" && !skipped.includes(code))
    .map((obstacle) => {
      const { level, message, item, fix, until } = obstacle;
      return {
        kind: "config",
        option: optionOf(obstacle),
        rowKey: rows.find(({ id }) => id === item)?.key,
        summary: level === "stop" ? "Not ready to publish" : "Check where the choice goes",
        mend: message,
        // Where a setting is only waiting to be filled in, that is the mend.
        fix: until ? undefined : fix,
      };
    });
}
