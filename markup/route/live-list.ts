// What cannot follow a live list, because it holds a list of its own. For WordPress's, see `judgeSite`.

import type { Config } from "../../schema/types.ts";
import { addressWarning } from "../addresses.ts";
import { serviceOf } from "../services.ts";
import { fieldNamed } from "./into-form.ts";
import type { Destination, Findings } from "./types.ts";
import { isChoice, itemsWhere } from "./visitor.ts";

export function liveList(config: Config, { way, field: typed, fields }: Destination): Findings["obstacles"] {
  const { source, action, results, interaction } = config;
  if (!source || way === "site") return [];
  const unreachable = addressWarning(source.url);
  const field = way === "field" && typed ? fields && fieldNamed(fields, typed) : null;
  const countsInSheet = results !== undefined && serviceOf(action)?.companion?.asks !== undefined;
  const hasGroups = itemsWhere(config, (item) => item.children?.length && !isChoice(config, item)).length > 0;
  return [
    unreachable !== null && {
      code: "source-address",
      level: "warning",
      message: `The live list’s address ${unreachable} Until then, visitors get today’s items.`,
    },
    field !== null &&
      field?.options.length !== 0 && {
        code: "source-options",
        level: field ? "warning" : "note",
        message: `${field ? "This field has" : "If the field is a menu or tick boxes, it has"} its own options, so a new row of the live list gets no bubble. A text field follows the list.`,
      },
    countsInSheet &&
      (interaction?.add === true || hasGroups) && {
        code: "source-uncounted",
        level: "warning",
        message: `The script for Google Sheets knows today’s items only. A vote for a new row of the live list is stored, but is not counted${interaction?.add ? "" : " for its parent"} until you reload the list and paste the script again.`,
      },
  ];
}
