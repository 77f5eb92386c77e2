import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { stripVTControlCharacters } from 'node:util';

export interface Line {
  number: number;
  text: string;
}

/** Reads a growing file, a little more each time. */
export class LineReader {
  #offset = 0;
  #count = 0;
  #unfinished = '';
  #decoder = new StringDecoder();

  constructor(private readonly path: string) {}

  /** Gives the whole lines that are new, in batches, and `'truncated'` if the file has started over. */
  async *read(): AsyncGenerator<Line[] | 'truncated'> {
    const file = await open(this.path);
    try {
      if ((await file.stat()).size < this.#offset) {
        [this.#offset, this.#count, this.#unfinished, this.#decoder] = [0, 0, '', new StringDecoder()];
        yield 'truncated';
      }
      const chunks = file.createReadStream({ start: this.#offset, highWaterMark: 1 << 20, autoClose: false });
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        this.#offset += chunk.length;
        const texts = (this.#unfinished + this.#decoder.write(chunk)).split(/\r?\n/);
        this.#unfinished = texts.pop() ?? '';
        yield texts.map((text) => ({ number: ++this.#count, text }));
      }
    } finally {
      await file.close();
    }
  }
}

/** The text without colour codes and other control characters. */
export const printable = (text: string): string => stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' ');
