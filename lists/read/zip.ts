// The directory is read here because fflate finds entries only while unpacking them whole, or by scanning for
// signatures. With their places known, each can be unpacked piece by piece and stopped at its limit.
import { Inflate } from "fflate";
import { Refusal } from "../refusal.ts";
import { GROWS_TOO_MUCH, MOST_UNPACKED_BYTES, mostGrownFrom } from "./limits.ts";

interface ZipEntry {
  isDeflated: boolean;
  packed: Uint8Array;
  size: number;
}

/** A piece unpacks to a thousand times its size at most. */
const PIECE_BYTES = 16_384;
const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is too large for its field, and is given elsewhere in 64 bits. */
const WIDE = 0xffffffff;

function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  const entries = new Map<string, ZipEntry>();
  let at = long(end + 16) === WIDE ? wide(wide(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + short(at + 28);
    const extrasEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let widened = 0;
    const [size = 0, packedSize = 0, header = 0] = [long(at + 24), long(at + 20), long(at + 42)].map((value) =>
      value === WIDE ? wide(extra + 4 + 8 * widened++) : value,
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/");
    entries.set(path, { isDeflated: short(at + 10) !== 0, packed: bytes.subarray(start, start + packedSize), size });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

export class Zip {
  readonly paths: string[];
  /** As it is packed. */
  readonly size: number;
  readonly #entries: Map<string, ZipEntry>;
  readonly #name: string;
  #unpacked = 0;

  constructor(bytes: Uint8Array, name: string) {
    this.#name = name;
    this.size = bytes.length;
    try {
      this.#entries = readDirectory(bytes);
    } catch {
      throw this.#damaged();
    }
    this.paths = [...this.#entries.keys()].filter((path) => !path.startsWith("__MACOSX/"));
    this.#limit(this.sizeOf(this.paths));
  }

  sizeOf(paths: string[]): number {
    return paths.reduce((sum, path) => sum + (this.#entries.get(path)?.size ?? 0), 0);
  }

  /** Hands over an entry piece by piece. One that outgrows the size that it declared is stopped there. */
  stream(path: string, onPiece: (piece: Uint8Array) => void): void {
    const entry = this.#entries.get(path);
    if (!entry) throw this.#damaged();
    this.#unpacked += entry.size;
    this.#limit(this.#unpacked);
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    let size = 0;
    for (let at = 0; at < entry.packed.length; at += PIECE_BYTES) {
      const packed = entry.packed.subarray(at, at + PIECE_BYTES);
      try {
        if (entry.isDeflated) inflate.push(packed, at + PIECE_BYTES >= entry.packed.length);
        else pieces.push(packed);
      } catch {
        throw this.#damaged();
      }
      for (const piece of pieces.splice(0)) {
        size += piece.length;
        if (size > entry.size) throw this.#damaged();
        onPiece(piece);
      }
    }
    if (size < entry.size) throw this.#damaged();
  }

  read(path: string): Uint8Array {
    const whole = new Uint8Array(this.sizeOf([path]));
    let at = 0;
    this.stream(path, (piece) => {
      whole.set(piece, at);
      at += piece.length;
    });
    return whole;
  }

  #limit(size: number): void {
    if (size > MOST_UNPACKED_BYTES)
      throw new Refusal(`${this.#name} unpacks to more than 100 MB. Save only the rows that you need.`);
    if (size > mostGrownFrom(this.size)) throw new Refusal(`${this.#name} ${GROWS_TOO_MUCH}`);
  }

  #damaged(): Refusal {
    return new Refusal(`${this.#name} is damaged or cut short. Save or download it again.`);
  }
}
