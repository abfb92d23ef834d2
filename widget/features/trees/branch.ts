import type { Item } from "../../../schema/types.ts";
import type { Choice } from "../../core/model/choice.ts";

declare module "../../core/model/choice.ts" {
  interface Choice {
    /** The page has yet to supply its children. */
    busy?: boolean;

    // The rest is as `listShown` last left it.
    /** The bubble that it came out of: its parent, or the item that suggested it. */
    from?: Choice;
    /** Whether its children and suggestions show. */
    open?: boolean;
    /** The choices and links below it, at any depth, and how many of those are selected. */
    holds?: number;
    chosenInside?: number;
  }
}

/** A link cannot be opened, so its children show with it. */
export const isParent = ({ children, lazy, href }: Item): boolean => !href && Boolean(children?.length || lazy);

/** Whether `choice` is `top`, or came out of it. */
export const cameFrom = (choice: Choice | undefined, top: Choice): boolean =>
  Boolean(choice) && (choice === top || cameFrom(choice?.from, top));
