import type { JSX } from "preact";
import { count, listed, quoted } from "../../lists/wording.ts";
import { isLocalAddress } from "../../markup/addresses.ts";
import { filesOf, isRelative } from "../../schema/config-pictures.ts";
import type { Config } from "../../schema/types.ts";
import { Notice } from "../ui/notice.tsx";

export function nameFiles(urls: string[]): string {
  return listed(urls.map((url) => quoted(url, 60)));
}

/** Such as "2 pictures" and "the font", for those of a config's files that are among `urls`. */
export function kindsOfFiles({ theme }: Config, urls: string[], adjective = ""): string[] {
  const pictures = urls.filter((url) => url !== theme?.fontFile).length;
  const kinds = [
    pictures > 0 && count(pictures, `${adjective}picture`),
    pictures < urls.length && `the ${adjective}font`,
  ];
  return kinds.flatMap((kind) => kind || []);
}

/** For an export that carries addresses as they are. `mend` says where relative ones are looked for. */
export function LeftOutFiles({ config, mend }: { config: Config; mend: string }): JSX.Element {
  const urls = [...filesOf(config).keys()];
  const relative = urls.filter(isRelative);
  const local = urls.filter((url) => !isRelative(url) && isLocalAddress(url));
  return (
    <>
      {relative.length > 0 && (
        <Notice tone="warning">
          This leaves out {listed(kindsOfFiles(config, relative))}: {nameFiles(relative)}. {mend}
        </Notice>
      )}
      {local.length > 0 && (
        <Notice tone="warning">
          Other people cannot load files from your computer or network: {nameFiles(local)}. Upload them in the editor
          instead.
        </Notice>
      )}
    </>
  );
}

/** For a font that is only named. A site may well load it by itself. */
export function FontNotice({ config, isForSite }: { config: Config; isForSite?: boolean }): JSX.Element | null {
  const { fontFamily, fontFile } = config.theme ?? {};
  const family = fontFamily?.split(",")[0]?.replace(/["']/g, "").trim();
  if (fontFile || !family || /^(ui-.*|system-ui|(sans-)?serif|monospace|cursive|fantasy)$/.test(family)) return null;
  return (
    <Notice>
      The font {quoted(family)} is not included. Where it is not installed{isForSite && " or loaded by your site"},
      another takes its place. To include it, upload its file under Look.
    </Notice>
  );
}
