// What a child is about to do, written before it does it, so that a crash leaves the culprit as the last line.
import { openSync, readFileSync, writeSync } from 'node:fs';

export class Journal {
  #file;
  #accepted = new Set();

  constructor(path) {
    this.#file = openSync(path, 'a');
  }

  #write = (tag, text) => writeSync(this.#file, `${tag} ${text}\n`);

  begin = (id) => this.#write('case', id);
  step = (text) => this.#write('step', text.replaceAll('\n', ' '));
  call = (text) => this.#write('call', text.replaceAll('\n', ' '));
  made = (className, name) => this.#write('made', `${className} as ${name}`);
  unclear = (label, text) => this.#write('unclear', `${label}\t${text.replaceAll('\n', ' ')}`);
  finish = () => this.#write('finished', '');

  accepted(label) {
    if (!this.#accepted.has(label)) this.#write('accepted', label);
    this.#accepted.add(label);
  }
}

/** The cases that were begun, each with its entries as `[tag, text]`. */
export function readJournal(path) {
  const cases = [];
  for (const [, tag, text] of readFileSync(path, 'utf8').matchAll(/^(\w+) (.*)$/gm)) {
    if (tag === 'case') cases.push({ id: text, entries: [] });
    else cases.at(-1).entries.push([tag, text]);
  }
  return cases;
}
