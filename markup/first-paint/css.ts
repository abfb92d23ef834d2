// The first paint's styles. They are the same for every picker: what differs comes in classes and custom properties.
import { LEAST_WIDTHS } from "./crowd.ts";

/** White or near-black, by the widget's rule, on a colour that may be see-through. */
export const inkOn = (color: string): string => `lch(from ${color} clamp(3,((100 - l)*alpha - 49.7)*9999,100) 0 0/1)`;
/** A browser that cannot work the ink out still takes a declaration with `var()`, and drops the one before it. */
const HAS_INK = "(color:lch(from red clamp(3,l*alpha,9) 0 0))";

/** The crowd is scaled in these steps of width. With `cqw` units, a browser takes twice as long to style the bubbles. */
const STEPS = [290, 315, 340, 360, 385, 420, 460, 500, 570, 640, 720, 800, 900, 1000, 1150, 1300].map(
  (width) => `@container bp (min-width:${width}px){.bp .bp-s{--room:${width - 8}px}}`,
);

/** Not important, so that a style attribute wins. They keep out a page's own properties of the same names. */
const UNSET = "a b f k sf sk e ek s p pc bg ac r ff".split(" ").map((name) => `--${name}:initial`);

const unset = (names: string): string => names.replace(/[\w-]+ ?/g, (name) => `${name.trim()}:unset;`);

/** What pages give to labels, inputs and spans. With `all` instead, a browser takes twice as long to style the bubbles. */
const BOX_RESET = unset(
  "display position inset width height min-width min-height max-width max-height margin padding transform visibility",
);
const LOOK_RESET = unset(
  "z-index gap overflow border-style outline-style background-color background-image box-shadow opacity cursor color " +
    "font-family font-size font-style font-weight line-height letter-spacing text-align text-decoration-line " +
    "text-shadow text-transform white-space",
);

/** The face of a bubble whose picture shows. */
const PICTURED = ":is(.bp-pic>span,.bp-hid>:checked+span)";
/** The footer, while a choice that is needed is missing. */
const LACKING = ".bp-need .bp-s:not(:has(.bp-i:not(.bp-o)>:checked))~.bp-f";

/*
 * No `:has()` may be tested for each bubble or restyle them all, as it would for every piece of the page that arrives.
 * Safari hides an applet that has `display:contents`.
 * Minifiers put names in lower case, and drop the unit of a zero, so no custom property may depend on either.
 *
 * On .bp: --h the box's height, --hn that below the width --nb, --p and --pc the panel and its colour,
 * --bg the box's colour, --ac the accent, --r the corners, --ff and --fw the font, --lo the smallest text.
 * On .bp or a bubble: --k the ink, --sf and --sk the fill and ink when chosen, --e and --ek the border, --s the text's scale.
 * On .bp-s, for each of three widths: --w and --v the crowd's size in units, --m the most pixels to a unit.
 * On a bubble: --x, --y and --d its place and diameter, --t its text size, --a and --b its colours, --f another gradient.
 */
const RULES = `
.bp,.bp :where(:not(.bp-i,.bp-i>*,b)),.bp .bp-c::before,.bp :checked+span::after{all:unset;box-sizing:border-box}
.bp :where(.bp-i,.bp-i>*,b){${BOX_RESET}box-sizing:border-box}
.bp :where(.bp-i,.bp-i>span,b){${LOOK_RESET}}
.bp ::before,.bp ::after{content:none}
.bp{display:flex;flex-direction:column;min-height:0;container:bp/inline-size;contain-intrinsic-width:480px;font-family:var(--ff);print-color-adjust:exact}
.bp applet{flex:auto;display:flex;flex-direction:column;min-height:0}
.bp form{display:contents}
.bp.bp-panel{padding-block:16px;border-radius:var(--r,24px);background:var(--p)}
.bp .bp-h{container-type:inline-size;order:-1;display:flex;flex-wrap:wrap;align-items:center;gap:.7em 1.5em;padding-bottom:.75em;line-height:1.3}
.bp .bp-t{flex:3 1 18em;display:grid;gap:.3em;overflow-wrap:anywhere}
.bp .bp-q{font-size:clamp(1.25em,3cqi,1.75em);font-weight:700;text-wrap:balance}
.bp .bp-c::before{content:"";display:inline-block;width:1em;height:1em;margin-inline-end:.55em;vertical-align:-.15em;border:.2em solid color-mix(in srgb,currentColor 25%,#0000);border-radius:50%}
.bp .bp-c i::before{content:counter(bp)}
.bp .bp-find{flex:1 1 16em;display:flex;align-items:center;padding-inline:calc(1em + 26px) 1em;height:calc(2.625*max(1em,16px) + 2px);border:1px solid #8886;border-radius:var(--r,2em);background:#8881;opacity:.5}
.bp .bp-find:only-child{max-width:32em;margin-inline:auto}
.bp .bp-s{--room:1px;--wide:var(--w1);--tall:var(--v1);--most:var(--m1);counter-reset:bp;flex:auto;display:grid;height:calc(max(var(--h),var(--tall) + 8)*1px);min-height:0;overflow:auto;scrollbar-width:thin;background:var(--bg)}
.bp.bp-narrow .bp-s{height:max(var(--h)*1px + (var(--hn) - var(--h))*clamp(0px,(var(--nb)*1px - 100cqw)*9999,1px),(var(--tall) + 8)*1px)}
@media (scripting:enabled) and (prefers-reduced-motion:no-preference){.bp.bp-wait .bp-b{opacity:var(--bp-in,1);animation:bp-in 1.2s step-end}}
.bp .bp-b{--u:clamp(.95px,var(--room)/var(--wide),var(--most)*1px);position:relative;isolation:isolate;margin:auto;width:calc(var(--wide)*var(--u));height:calc(var(--tall)*var(--u))}
.bp .bp-i{--left:var(--x1);--top:var(--y1);--size:calc(var(--d)*var(--u));position:absolute;inset-inline-start:calc(var(--left)*var(--u));top:calc(var(--top)*var(--u));display:block;width:var(--size);height:var(--size);border-radius:50%;cursor:pointer;-webkit-user-select:none;user-select:none;-webkit-tap-highlight-color:#0000;touch-action:manipulation}
${STEPS.join("")}
@container bp (min-width:${LEAST_WIDTHS[1]}px){.bp .bp-s{--wide:var(--w2);--tall:var(--v2);--most:var(--m2)}.bp .bp-i{--left:var(--x2);--top:var(--y2)}}
@container bp (min-width:${LEAST_WIDTHS[2]}px){.bp .bp-s{--wide:var(--w3);--tall:var(--v3);--most:var(--m3)}.bp .bp-i{--left:var(--x3);--top:var(--y3)}}
.bp .bp-i>input{position:absolute;z-index:1;inset:0;width:100%;height:100%;border-radius:50%;opacity:0;appearance:none;cursor:inherit;pointer-events:auto;clip:auto;clip-path:none}
.bp .bp-i:not(.bp-o)>:checked{counter-increment:bp}
.bp .bp-i>span{--fill:var(--f,linear-gradient(160deg,var(--a),var(--b,var(--a))));--tone:color-mix(in srgb,var(--a),var(--b,var(--a)));--ink:#fff;position:absolute;isolation:isolate;inset:0;display:flex;flex-direction:column;align-items:center;justify-content:center;padding:0 7%;border-radius:50%;background:#555;background-image:var(--fill);box-shadow:inset 0 0 0 calc(var(--e,0)*1px) var(--ek,currentColor);color:var(--k,var(--ink));font-size:max(var(--lo)*1px,min(var(--t)*var(--u),var(--s,1)*min(var(--size)*.16,22px)));font-style:normal;font-weight:var(--fw);line-height:1.15;letter-spacing:0;word-spacing:0;text-align:center;text-indent:0;text-transform:none;text-shadow:0 0 3px #000;white-space:normal;word-break:normal;overflow-wrap:break-word}
.bp .bp-i :is(b,small){max-width:calc(var(--size) - 4px);text-wrap:balance}
.bp .bp-i small{font-size:max(.8em,11px);font-weight:400}
.bp .bp-i i{font-size:1.6em;line-height:1.15}
.bp .bp-i i img{display:block;width:1.15em;height:1.15em;object-fit:contain}
.bp .bp-below i{order:1}
.bp span.bp-i{cursor:default}
.bp .bp-off{opacity:.45;cursor:default}
@supports ${HAS_INK}{.bp .bp-i>span{--ink:${inkOn("var(--tone)")};background-color:#0000;text-shadow:none}.bp.bp-panel{color:${inkOn("var(--pc)")}}}
.bp:is(.bp-tinted,.bp-outline,.bp-glass) .bp-i>span:not(:checked+*){background:color-mix(in srgb,var(--tone) var(--wash),#0000);color:var(--k,color-mix(in oklab,var(--tone) 40%,currentColor))}
.bp.bp-glass{--wash:36%}
.bp.bp-tinted{--wash:16%}
.bp.bp-outline{--wash:.1%}
.bp.bp-outline .bp-i>span:not(:checked+*){box-shadow:inset 0 0 0 2px var(--tone)}
.bp.bp-soft .bp-i{box-shadow:0 4px 12px #0003}
.bp:is(.bp-gloss,.bp-glass) .bp-i::after{all:unset;content:"";pointer-events:none;position:absolute;z-index:2;inset:0;border-radius:50%;background:radial-gradient(60% 35% at 42% 14%,#fff6,#fff0)}
.bp.bp-glass .bp-i::after{box-shadow:inset 0 0 0 1.5px #fff8}
.bp .bp-swap>:checked+span{--fill:linear-gradient(var(--sf),var(--sf));--tone:var(--sf)}
.bp .bp-i>:checked+span{--ring:clamp(4px,var(--size)*.055,7px);inset:var(--ring);padding:0 2%;outline:calc(var(--ring)/2) solid var(--tone);outline-offset:calc(var(--ring)/2);color:var(--sk,var(--k,var(--ink)))}
.bp:not(.bp-filled) .bp-i>:checked+span{color:var(--sk,var(--ink))}
.bp .bp-i:not(.bp-o)>:checked+span::after{content:"";position:absolute;top:2%;right:2%;width:clamp(16px,23%,24px);aspect-ratio:1;border-radius:50%;background:#fff url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3E%3Cpath d='m6 10.5 3 3 5-6.5' fill='none' stroke='%23111' stroke-width='2.2'/%3E%3C/svg%3E");box-shadow:0 0 0 2px var(--tone)}
.bp .bp-i>span>img{position:absolute;z-index:-1;inset:0;display:none;width:100%;height:100%;border-radius:50%;overflow:clip;object-fit:cover;object-position:var(--at,50%)}
.bp .bp-contain>span>img{padding:14% 20% 30%;border-radius:0;object-fit:contain}
.bp ${PICTURED}>img{display:block}
.bp.bp .bp-i:not(.bp-contain)>${PICTURED}{justify-content:end;padding:0 9% 14%;color:#fff}
.bp .bp-i:not(.bp-contain)>${PICTURED}::before{all:unset;content:"";position:absolute;inset:0;border-radius:50%;background:linear-gradient(#0000 35%,#000b 72%)}
.bp ${PICTURED}>b{font-size:max(var(--lo)*1px,.82em)}
.bp .bp-contain>${PICTURED}{justify-content:end;padding-bottom:12%}
.bp .bp-i>span>:not(img){position:relative}
.bp :is(.bp-i:focus-within:has(:focus-visible),a:focus-visible,button:focus-visible){outline:2.5px solid var(--ac,CanvasText);outline-offset:1px}
.bp .bp-k{display:contents;visibility:hidden}
.bp .bp-b:has(.bp-o>:checked){--u:1.15px;display:flex;flex-wrap:wrap;justify-content:center;align-items:center;gap:4px;width:auto;height:auto;padding:4px;visibility:hidden}
.bp .bp-o:has(:checked),.bp .bp-o:has(:checked)+.bp-k>.bp-i{position:relative;inset:0;visibility:visible}
.bp .bp-b:is(.bp-rows,:has(>noscript>*)){--u:1px;display:flex;flex-wrap:wrap;justify-content:center;align-items:center;gap:6px;width:auto;height:auto;padding:4px}
.bp .bp-b:is(.bp-rows,:has(>noscript>*))>.bp-i,.bp noscript>.bp-i{position:relative;inset:0}
.bp noscript{display:none}
.bp noscript:has(*){display:contents}
.bp .bp-o>:checked+span b::before{content:"\\2039\\a0"}
.bp .bp-i>:checked+span,.bp .bp-o,.bp a.bp-i{z-index:2}
.bp .bp-i>:checked{z-index:3}
.bp .bp-z{position:absolute;z-index:1;inset:0;display:none}
.bp .bp-z>span{position:sticky;inset-inline:12px;margin:auto auto 12px;padding:8px 16px;border-radius:20px;background:#16161d;color:#fff;font-size:14px;opacity:0}
.bp .bp-z:is(:hover,:active)>span{opacity:1}
.bp .bp-chips{display:block;height:calc(1lh + 3.8em);font-size:.9em}
@container bp (max-width:39.6em){.bp :not(.bp-s:has([type=radio]),.bp-s:has([type=radio])+.bp-h)+.bp-chips{height:calc(1lh + 6.6em)}}
.bp .bp-f{display:grid;justify-items:center;padding:14px 12px 0;text-align:center}
.bp button{min-width:min(100%,11em);min-height:48px;padding:8px 32px;border:1px solid #888;border-radius:var(--r,24px);background:#16161d;font-weight:600;cursor:pointer}
.bp button span{color:#fff}
@supports ${HAS_INK}{.bp button{border-color:#0000;background:var(--ac,currentColor)}.bp button span{color:${inkOn("var(--ac,currentColor)")}}}
.bp .bp-f small{margin-top:10px}
.bp .bp-f>span{min-height:1.4em;margin:10px 0 4px;line-height:1.4;visibility:hidden}
.bp.bp-panel :is(.bp-h,.bp-f){padding-inline:clamp(16px,3%,28px)}
.bp button:disabled{opacity:.4;cursor:default}
${LACKING} button{border-color:#8888;background:none;pointer-events:none}
${LACKING} button span{color:inherit}
${LACKING}>span{opacity:.75;visibility:visible}
.bp [hidden],.bp [type=hidden]{display:none}
@media (forced-colors:active){.bp .bp-i>span{border:2px solid}.bp .bp-i>:checked+span{border:5px solid Highlight}}
`;

/**
 * An important rule in a layer beats every rule of a page that is in none, however specific or important.
 * No value may hold a semicolon or a brace.
 */
const enforced = (rules: string): string => `@layer bp{${rules.replace(/([^{};])([;}])/g, "$1!important$2")}}`;

const HOST =
  ":where(bubble-picker:not(:defined,[hidden])){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);box-sizing:border-box;width:100%}";

/** Holds the crowd back for a designed entrance, unless the script is slow. A keyframe may not be important. */
const WAIT = "@keyframes bp-in{from{--bp-in:0}}";

export const FIRST_PAINT_CSS: string = `${HOST}${WAIT}.bp{${UNSET.join(";")}}${enforced(RULES.replaceAll("\n", ""))}`;

/** Once MAX bubbles are chosen, a cover lies over the others and names the limit. Replace each MAX with the number. */
export const LIMIT_CSS: string = enforced(
  ".bp .bp-maxMAX>:nth-child(MAX of :not(.bp-o):has(:checked))~.bp-z{display:grid}",
);
