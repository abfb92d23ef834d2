// A fitted script is cut from the whole one as text, so fitting needs no build tool and runs anywhere.
import { hashOf } from "./hash.ts";

/** Lies beside the whole script. The build writes it. */
export const PIECES_FILE = "bubble-picker.pieces.json";

/**
 * A range of the whole script, which is a statement once `lead` stands before it. It is kept if any of `features` is
 * wanted. The core's pieces name none.
 */
export type Piece = [start: number, end: number, lead: string, ...features: string[]];

export interface PieceTable {
  /** Of the script that the ranges count in. */
  hash: string;
  /** The inside of the function that wraps the script. All pieces lie in it. */
  body: [start: number, end: number];
  pieces: Piece[];
}

/** The whole script, with what it takes to cut it. */
export interface Fittable extends PieceTable {
  code: string;
}

/** Code to use as it is, or a script to fit. */
export type Script = string | Fittable;

export const isFittable = (script: Script | undefined): script is Fittable => typeof script === "object";

/** A cache may give the table of another build. The script then stays whole, which suits any picker. */
export function withPieces(code: string, table: PieceTable): Script {
  return table.hash === hashOf(code) ? { ...table, code } : code;
}

export const wholeOf = (script: Script): string => (isFittable(script) ? script.code : script);

/** The core and these features. */
export function fitScript(script: Script, features: readonly string[]): string {
  if (!isFittable(script)) return script;
  const { code, body, pieces } = script;
  const statements = pieces.flatMap(([start, end, lead, ...users]) =>
    users.length === 0 || users.some((name) => features.includes(name))
      ? lead + code.slice(start, end).replace(/;$/, "")
      : [],
  );
  return code.slice(0, body[0]) + statements.join(";") + code.slice(body[1]);
}
