import { type EditorState, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { byteSize } from "../../lists/wording.ts";

const UPLOAD = /"data:(\w+)\/[\w+.-]+;base64,/g;
const SHORTEST_FOLDED = 120;

class SizeChip extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: SizeChip): boolean {
    return other.text === this.text;
  }

  override toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), { className: "json-chip", textContent: this.text });
  }
}

function findUploads(state: EditorState): DecorationSet {
  const text = state.doc.toString();
  const ranges = [...text.matchAll(UPLOAD)].flatMap(({ index, 0: start, 1: kind }) => {
    const [from, to] = [index + '"data:'.length, text.indexOf('"', index + start.length)];
    if (to - from < SHORTEST_FOLDED || to > state.doc.lineAt(from).to) return [];
    return Decoration.replace({
      widget: new SizeChip(`${kind === "image" ? "picture" : "font"}, ${byteSize((to - from) * 0.75)}`),
    }).range(from, to);
  });
  return Decoration.set(ranges);
}

/** Shows a data URL as a chip. The text is still there, so it is copied whole. */
export const foldUploads = StateField.define<DecorationSet>({
  create: findUploads,
  update: (folded, change) => (change.docChanged ? findUploads(change.state) : folded),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of((view) => view.state.field(field)),
  ],
});
