// What the other blocks of the post mean for this one.
import { type Block, getBlockContent, select, useSelect } from "../wordpress.ts";

const flatten = (blocks: Block[]): Block[] => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);

function isInForm(clientId: string): boolean {
  const { getBlockName, getBlockParents, getBlocks } = select("core/block-editor");
  if (getBlockParents(clientId).some((id) => /\bforms?\b|forms?(builder)?\//.test(getBlockName(id) ?? ""))) return true;
  const blocks = flatten(getBlocks());
  const at = blocks.findIndex((block) => block.clientId === clientId);
  const before = blocks.slice(0, Math.max(0, at)).filter(({ name }) => name === "core/html");
  const tags = before.flatMap((block) => getBlockContent(block).match(/<\/?form\b/gi) ?? []);
  return tags.at(-1)?.toLowerCase() === "<form";
}

/** Whether a form's block holds this one, or a Custom HTML block before it opens a form. */
export function useHasForm(clientId: string, isWanted: boolean): boolean {
  // Selecting the store is what subscribes to it.
  return useSelect(
    (from) => Boolean(isWanted && from("core/block-editor") && isInForm(clientId)),
    [clientId, isWanted],
  );
}
