// Makes the bundle as small as gzip can then make it. No step changes what the code does.
import MagicString from "magic-string";
import { minify } from "terser";
import { parseAst } from "vite";
import { type SyntaxNode, walk } from "./syntax.ts";
import { LETTERS, lettersFor, privateNames } from "./widget-private-names.ts";

function rewrite(code: string, edit: (node: SyntaxNode, text: MagicString) => boolean): string {
  const text = new MagicString(code);
  walk(parseAst(code) as SyntaxNode, (node) => edit(node, text));
  return text.toString();
}

/** With one kind of declaration, neighbours merge. */
const withoutConst = (code: string): string =>
  rewrite(code, ({ type, kind, start }, text) => {
    if (type === "VariableDeclaration" && kind === "const") text.overwrite(start, start + kind.length, "let");
    return true;
  });

/** terser gives each `#name` in the bundle a name of its own. Every class can start again from the first letter. */
const renumberPrivateMembers = (code: string): string =>
  rewrite(code, (node, text) => {
    if (node.type !== "ClassBody") return true;
    const places = new Map<string, number>();
    walk(node, ({ type, name, start, end }) => {
      if (type !== "PrivateIdentifier") return true;
      const place = places.get(name) ?? places.size;
      places.set(name, place);
      text.overwrite(start, end, `#${LETTERS[place % LETTERS.length]}${Math.floor(place / LETTERS.length) || ""}`);
      return true;
    });
    return false;
  });

/** gzip looks back only 32 kB, so style sheets and shaders shrink most when each kind stands together. */
function gatherLongTexts(code: string, module: boolean): string {
  const [sheets, others]: [string[], string[]] = [[], []];
  const program = parseAst(code) as SyntaxNode;
  const text = new MagicString(code);
  // A classic script is one function, which is called at once.
  let top = module ? program.body[0].start : undefined;
  walk(program, ({ type, value, raw, start, end }) => {
    if (type === "BlockStatement") top ??= start + 1;
    if (type !== "Literal" || typeof value !== "string" || !/[{;].{100}/.test(value)) return true;
    const name = `$$${sheets.length + others.length}`;
    (/\{[\w-]+:/.test(value) ? sheets : others).push(`${name}=${raw}`);
    text.overwrite(start, end, /\w/.test(code[start - 1] as string) ? ` ${name}` : name);
    return true;
  });
  return text.appendLeft(top, `var ${[...sheets, ...others]};`).toString();
}

export async function minifyWidget(code: string, module: boolean, banner: string): Promise<string> {
  const names = privateNames(code);
  const result = await minify(withoutConst(code), {
    module,
    ecma: 2020,
    // Commas would save under 100 bytes, and hide the statements at which a fitted script is cut.
    compress: { sequences: false, passes: 2, inline: 1, pure_getters: true, unsafe_arrows: true, unsafe_methods: true },
    mangle: { properties: { regex: new RegExp(`^(${names.join("|").replaceAll("$", "\\$")})$`) } },
    nameCache: { props: { props: lettersFor(names, code) } },
    // ASCII reads the same whatever encoding a page declares.
    format: { comments: false, ascii_only: true, preamble: banner },
  });
  return `${gatherLongTexts(renumberPrivateMembers(result.code as string), module)}\n`;
}
