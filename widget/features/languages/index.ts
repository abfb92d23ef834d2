import type { Feature, Picker } from "../../core/feature.ts";
import { languageOf } from "../../core/labels/page-text.ts";
import { inLanguage } from "./translate.ts";

/** Shows the config in the language of the page around it. */
export function languages(picker: Picker): Feature {
  const { host, source } = picker;
  let language = "";
  const follow = (): unknown => source.config?.translations && languageOf(host) !== language && picker.reload();

  return {
    connect(signal) {
      const observer = new MutationObserver(follow);
      for (const root of [host.ownerDocument, host.getRootNode()]) {
        observer.observe(root, { subtree: true, attributeFilter: ["lang"] });
      }
      signal.addEventListener("abort", () => observer.disconnect());
      follow();
    },
    transform(config) {
      language = languageOf(host);
      return inLanguage(config, language);
    },
  };
}
