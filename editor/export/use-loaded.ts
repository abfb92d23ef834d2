import { useEffect, useState } from "preact/hooks";
import { type Refusal, toRefusal } from "../../lists/refusal.ts";

/** What `load` gives, undefined until it does, and a function that tries again. Without `load`, nothing is loaded. */
export function useLoaded<Value>(load: (() => Promise<Value>) | undefined): [Value | Refusal | undefined, () => void] {
  const [result, setResult] = useState<Value | Refusal>();
  useEffect(() => {
    if (result === undefined) load?.().catch(toRefusal).then(setResult);
  }, [load, result]);
  return [load && result, () => setResult(undefined)];
}
