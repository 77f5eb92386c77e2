// Linux's `struct input_event`: seconds and microseconds in a word each, then a 16-bit type and code
// and a 32-bit value. Little-endian, like every machine that the addon runs on.
const EV_REL = 2;
const EV_ABS = 3;

/** X, dial, wheel and misc. A wheel's high-resolution axis repeats its steps, so it is not among them. */
const RELATIVE_AXES = [0x00, 0x07, 0x08, 0x09];
/** X, wheel and misc. */
const ABSOLUTE_AXES = [0x00, 0x08, 0x28];

export interface Movement {
  /** Positive for clockwise. */
  steps: number;
  /** In milliseconds, wrapped to 32 bits. */
  time: number;
}

/** Finds the turns of a dial or a rotary encoder in its bytes, however they are cut up. */
export class EvdevDecoder {
  readonly #wordBytes: number;
  readonly #axis: number | undefined;
  readonly #positions = new Map<number, number>();
  #partial = Buffer.alloc(0);

  constructor(wordSize: 32 | 64, axis?: number) {
    this.#wordBytes = wordSize / 8;
    this.#axis = axis;
  }

  decode(chunk: Uint8Array): Movement[] {
    const word = this.#wordBytes;
    const size = 2 * word + 8;
    const movements = [];
    let bytes = Buffer.concat([this.#partial, chunk]);
    for (; bytes.length >= size; bytes = bytes.subarray(size)) {
      const [type, code] = [bytes.readUInt16LE(2 * word), bytes.readUInt16LE(2 * word + 2)];
      const steps = this.#steps(type, code, bytes.readInt32LE(2 * word + 4));
      const time = (bytes.readUInt32LE(0) * 1000 + bytes.readUInt32LE(word) / 1000) >>> 0;
      if (steps !== 0) movements.push({ steps, time });
    }
    this.#partial = bytes;
    return movements;
  }

  #steps(type: number, code: number, value: number): number {
    if (type !== EV_REL && type !== EV_ABS) return 0;
    const usual = type === EV_REL ? RELATIVE_AXES : ABSOLUTE_AXES;
    if (this.#axis === undefined ? !usual.includes(code) : code !== this.#axis) return 0;
    if (type === EV_REL) return value;
    // An encoder reports every step, so a jump is its position rolling over.
    const change = value - (this.#positions.get(code) ?? value);
    this.#positions.set(code, value);
    return Math.abs(change) > 1 ? -Math.sign(change) : change;
  }
}
