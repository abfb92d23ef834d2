// The classic script: defines the element, and turns its own tag's attributes into a picker.
import "./index.ts";
import { startOwnTags, startTag } from "./features/tag/index.ts";

const script = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;
if (script && !startTag(script)) startOwnTags(script.src);
