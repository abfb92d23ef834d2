import type { JSX } from "preact";
import { hasHeadline, withHeadline } from "../../markup/headline.ts";
import type { Config } from "../../schema/types.ts";
import { CopyBox } from "./copy-box.tsx";

/** For code that cannot hold the headline itself. */
export function HeadlineNote({ config }: { config: Config }): JSX.Element | null {
  if (!hasHeadline(config)) return null;
  return (
    <>
      <p class="soft">
        The headline is not in that code. Put this into the page, with the picker in place of the comment.
      </p>
      <CopyBox label="Headline" action="Copy the headline" text={withHeadline(config, "<!-- The picker -->")} />
    </>
  );
}
