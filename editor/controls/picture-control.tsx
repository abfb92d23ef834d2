import { ImageOff, ImagePlus, Images, Smile, Upload } from "lucide-static";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { byteSize } from "../../lists/wording.ts";
import { isIconUrl } from "../../schema/urls.ts";
import { previewUrl } from "../document/file-session.ts";
import { pickedRows } from "../document/list-state.ts";
import { uploadTo } from "../document/pictures/index.ts";
import { pictureLibrary } from "../document/pictures/library.ts";
import { dataUrlBytes, pictureStatus } from "../document/pictures/probe.ts";
import { IconButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Popover } from "../ui/popover.tsx";
import type { ControlProps } from "./control.ts";
import { DraftInput } from "./draft-input.tsx";

const EMOJI =
  "⭐ ❤️ 🔥 ✨ 🎉 💡 🚀 🏆 😀 😍 😎 🤔 😴 🥳 👍 🙌 🍕 🍔 🍣 🥗 🍰 ☕ 🍷 🍎 🎵 🎸 🎬 📚 🎨 📷 🎮 🧩 ⚽ 🚲 🧘 🏔️ 🏖️ ✈️ 🌍 🏠 🌱 🌸 🌞 🌙 🐶 🐱 💼 💻";

function Thumbnail({ picture, isIcon }: { picture: string | undefined; isIcon: boolean }): JSX.Element {
  // An emoji shows in the field itself.
  if (!picture || (isIcon && !isIconUrl(picture))) return <Icon svg={isIcon ? Smile : ImagePlus} />;
  if (pictureStatus(picture).value?.isBroken) return <Icon svg={ImageOff} />;
  return <img key={picture} src={previewUrl(picture)} alt="" data-icon={isIcon || undefined} draggable={false} />;
}

export function PictureControl(props: ControlProps<string | undefined>): JSX.Element {
  const { option, isMixed, id, describedBy, onChange, onType } = props;
  const chooser = useRef<HTMLInputElement>(null);
  const picture = isMixed ? undefined : props.value;
  const isIcon = option.key === "icon";
  const embedded = picture?.startsWith("data:") ? `File, ${byteSize(dataUrlBytes(picture))}` : undefined;
  const library = pictureLibrary.value;
  const thumbnail = <Thumbnail picture={picture} isIcon={isIcon} />;

  function onText(text: string, isFinal: boolean): string | undefined {
    const typed = text.trim();
    if (embedded && !typed) return;
    // Half an address would be fetched at every key press; an emoji shows at once.
    if (isFinal || (isIcon && /^\P{ASCII}+$/u.test(typed))) return onType(typed || undefined);
  }

  async function chooseFromLibrary(): Promise<void> {
    const url = await library?.choose(isIcon ? "icon" : "image");
    if (url) onChange(url);
  }

  function onFile({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    const keys = pickedRows.value.map((row) => row.key);
    if (file) uploadTo(keys, isIcon ? "icon" : "image", file);
    input.value = "";
  }

  return (
    <>
      {isIcon ? (
        <Popover
          label="Emoji"
          width={280}
          trigger={(opens) => (
            <button
              type="button"
              class="field-swatch thumbnail"
              aria-label="Choose an emoji"
              title="Choose an emoji"
              {...opens}
            >
              {thumbnail}
            </button>
          )}
        >
          {(close) => (
            <>
              <div class="emoji-grid">
                {EMOJI.split(" ").map((emoji) => (
                  <button
                    key={emoji}
                    type="button"
                    onClick={() => {
                      onChange(emoji);
                      close();
                    }}
                  >
                    {emoji}
                  </button>
                ))}
              </div>
              <p class="popover-note">Any other emoji can be typed or pasted into the field.</p>
            </>
          )}
        </Popover>
      ) : (
        <span class="field-swatch thumbnail">{thumbnail}</span>
      )}
      <DraftInput
        id={id}
        class="after-swatch"
        describedBy={describedBy}
        value={embedded ? "" : (picture ?? "")}
        placeholder={embedded ?? (isMixed ? "Mixed" : isIcon ? "Emoji or file" : "File or address")}
        onText={onText}
      />
      {library ? (
        <IconButton
          icon={Images}
          label={`Choose ${option.key} from ${library.name}`}
          data-first
          onClick={chooseFromLibrary}
        />
      ) : (
        <IconButton
          icon={Upload}
          label={`Upload ${option.key}`}
          title={isIcon ? "Upload icon" : "Upload image (U, in the list)"}
          data-first
          onClick={() => chooser.current?.click()}
        />
      )}
      <input ref={chooser} type="file" accept="image/*" hidden onChange={onFile} />
    </>
  );
}
