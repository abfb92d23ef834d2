import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count, listed } from "../../lists/wording.ts";
import { isRelative, picturesOf } from "../../schema/config-pictures.ts";
import { walkItems } from "../../schema/items.ts";
import type { Entry } from "../../schema/types.ts";
import { isFileSession } from "../document/file-session.ts";
import { scaleDown } from "../document/pictures/scale-down.ts";
import { Notice } from "../ui/notice.tsx";
import { FileButton } from "./file-button.tsx";

/** Uploads, by the path that they stand in for. */
export type FoundPictures = ReadonlyMap<string, string>;

interface PictureFinderProps {
  /** The items that come in. */
  items: Entry[];
  found: FoundPictures;
  onFound(found: FoundPictures): void;
}

function isNamed(path: string, file: File): boolean {
  const last = path
    .slice(path.lastIndexOf("/") + 1)
    .normalize()
    .toLowerCase();
  const name = file.name.normalize();
  return [name, encodeURI(name)].some((spelling) => spelling.toLowerCase() === last);
}

/** A page cannot read the pictures that lie beside a chosen file, so the person is asked for them too. */
export function PictureFinder({ items, found, onFound }: PictureFinderProps): JSX.Element | null {
  const [unused, setUnused] = useState<string[]>([]);
  const [isBusy, setBusy] = useState(false);
  const paths = [...picturesOf({ items }).keys()].filter(isRelative);
  const missing = paths.filter((path) => !found.has(path));
  if (isFileSession || paths.length === 0) return null;

  async function take(files: File[]): Promise<void> {
    const images = new Set<string | undefined>();
    walkItems(items, ({ image }) => images.add(image));
    const [next, passed] = [new Map(found), [] as string[]];
    setBusy(true);
    for (const file of files) {
      // A chosen file tells its name but not its folder, so a name that two paths share stays unmatched.
      const [path, rival] = paths.filter((each) => isNamed(each, file));
      const use = images.has(path) ? "image" : "icon";
      const upload = path && !rival ? await scaleDown(file, use).catch(() => null) : null;
      if (path && upload) next.set(path, upload);
      else passed.push(file.name);
    }
    setBusy(false);
    setUnused(passed);
    onFound(next);
  }

  const choose = <FileButton label="Choose the pictures" accept="image/*" multiple onFiles={take} />;
  return (
    <div class="import-pictures">
      <Notice tone={missing.length > 0 ? "info" : "success"} role="status" actions={choose}>
        {isBusy && "Reading the pictures… "}
        {paths.length > missing.length && `Found ${count(paths.length - missing.length, "picture")}. `}
        {missing.length > 0 && `To see ${listed(missing, 2)} here, choose the files. Otherwise the paths are kept. `}
        {missing.length > 0 && unused.length > 0 && `Unreadable, or with no one path to match: ${listed(unused)}.`}
      </Notice>
    </div>
  );
}
