import { useEffect, useMemo, useState } from "react";
import { withoutButton } from "../../../markup/route/fixes.ts";
import { judgeRoute, type Verdict, type Way, wayOf } from "../../../markup/route.ts";
import type { Config } from "../../../schema/types.ts";
import { toAttribute } from "../config-text.ts";
import { type BlockProps, plugin } from "../wordpress.ts";
import { type PageFields, usePageFields } from "./page-fields.ts";
import { type Drafts, draftsOf, type Route, routeOf, switchRoute, withSiteButton } from "./routes.ts";
import { useHasForm } from "./surroundings.ts";

export interface RouteState {
  route: Route;
  /** The answers go nowhere only because nothing has been picked yet. */
  isUndecided: boolean;
  pick(route: Route): void;
  /** Null while there is no picker to judge, or while a kept picker goes its own way. */
  verdict: Verdict | null;
  page: PageFields;
  drafts: Drafts;
  /** Absent where the config is not this block's own. */
  setConfig?(config: Config): void;
}

/** A route stays open while its setting is empty, as it is before typing. A filter may stand beside any of those. */
function shownRoute(stored: Route | undefined, open: Route): Route {
  const mayBeEmpty = open !== "site" && open !== "nowhere";
  return mayBeEmpty && (!stored || stored === "filter") ? open : (stored ?? "nowhere");
}

function wayFor(route: Route, config: Config): Way {
  if (route === "nowhere") return wayOf(config);
  return route === "button" && config.results ? "results" : route;
}

/** The block's route, and what the judge that Export uses says of it. */
export function useRoute({ attributes, setAttributes, clientId }: BlockProps, config: Config | null): RouteState {
  const stored = routeOf(attributes, config);
  const [open, setOpen] = useState<Route>(stored ?? "nowhere");
  const route = shownRoute(stored, open);
  useEffect(() => setOpen((last) => shownRoute(stored, last)), [stored]);

  const page = usePageFields();
  const isInForm = useHasForm(clientId, route === "form");
  // A kept picker may be placed anywhere.
  const hasForm = plugin.pickerId ? undefined : isInForm;
  const { for: field, name, ref } = attributes;
  const isChosen = attributes.answers === "nowhere";
  const { fields } = page;
  const verdict = useMemo(() => {
    const own = config ?? (route === "field" ? { items: [] } : null);
    if (!own || (ref && route === "nowhere")) return null;
    const judged = route === "site" ? withSiteButton(own) : ref ? withoutButton(own) : own;
    return judgeRoute(judged, { way: wayFor(route, judged), name, field, fields, hasForm, isChosen, isPhp: true });
  }, [config, route, ref, name, field, fields, hasForm, isChosen]);

  const drafts = draftsOf(clientId);
  return {
    route,
    isUndecided: route === "nowhere" && !ref && !isChosen && (!config || wayOf(config) === "nowhere"),
    verdict,
    page,
    drafts,
    pick(next) {
      setOpen(next);
      setAttributes(switchRoute({ attributes, config }, route, next, drafts));
    },
    setConfig: ref ? undefined : (changed) => setAttributes({ config: toAttribute(changed) }),
  };
}
