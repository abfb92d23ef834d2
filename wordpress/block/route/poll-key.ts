// Each poll of a post has a key of its own, under which its answers are stored.
import { useEffect } from "react";
import { NEW_POLL } from "../../../markup/wordpress-block.ts";
import { type Attributes, BLOCK_NAME, type BlockProps, dispatch, plugin, select } from "../wordpress.ts";

/** Their inner blocks are stored in another post. */
const OTHER_POSTS = ["core/block", "core/template-part", "core/post-content"];

/** The blocks that have been polls since the editor opened, as they last were. */
const polls = new Map<string, Attributes>();

function isCopy(clientId: string, poll: string): boolean {
  const { getBlockAttributes, getBlockName, getBlockParentsByBlockName } = select("core/block-editor");
  const holderOf = (id: string): string => getBlockParentsByBlockName(id, OTHER_POSTS).join();
  const hasKey = (id: string): boolean => {
    const attributes = getBlockName(id) === BLOCK_NAME ? getBlockAttributes(id) : null;
    return attributes?.answers === "site" && attributes.poll === poll;
  };
  const isOriginal = (id: string): boolean => id !== clientId && hasKey(id) && holderOf(id) === holderOf(clientId);
  return hasKey(clientId) && [...polls.keys()].some(isOriginal);
}

/** A block that arrives selected was pasted or inserted. One that was cut and pasted is still the same poll. */
function isBroughtIn(clientId: string, { poll, config }: Attributes): boolean {
  if (polls.has(clientId) || !select("core/block-editor").isBlockSelected(clientId)) return false;
  if (poll.startsWith(NEW_POLL)) return true;
  const earlier = [...polls.values()].filter((each) => each.poll === poll);
  return earlier.length > 0 ? earlier.every((each) => each.config !== config) : poll === "";
}

const newPollKey = (): string => Math.random().toString(36).slice(2, 10);

/**
 * Returns the block's `setAttributes`. A new poll must not inherit the answers of one that was deleted. A copy is a new
 * poll too: the block that was there first keeps the key.
 */
export function usePollKey({ clientId, attributes, setAttributes }: BlockProps): BlockProps["setAttributes"] {
  const { answers, poll, config } = attributes;
  // biome-ignore lint/correctness/useExhaustiveDependencies: `setAttributes` is always this block's
  useEffect(() => {
    if (answers !== "site" || plugin.pickerId) return;
    const isNew = isBroughtIn(clientId, attributes) || isCopy(clientId, poll);
    polls.set(clientId, attributes);
    if (!isNew) return;
    // As a step of its own, Undo would bring the old key back.
    dispatch("core/block-editor").__unstableMarkNextChangeAsNotPersistent();
    setAttributes({ poll: newPollKey() });
  }, [clientId, answers, poll, config]);
  return (changed) => {
    const isNew = changed.answers === "site" && !poll && !plugin.pickerId && !polls.has(clientId);
    setAttributes(isNew ? { ...changed, poll: newPollKey() } : changed);
  };
}
