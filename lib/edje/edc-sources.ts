import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadError, readable, unreadable } from '../files/paths';

/** An .edc file or one that it includes, made ready for edje_cc. */
export interface EdcSource {
  path: string;
  /** What edje_cc knows it as. It hands file names to a shell, so it never sees the user's. */
  alias: string;
  /** UTF-8 with plain line ends, line for line the same as the file, including others by their aliases. */
  text: string;
}

const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)["<]([^">\n]+)[">]/gm;

function decode(path: string, bytes: Buffer): string {
  const mark = bytes.length % 2 === 0 && bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return bytes.toString('utf16le');
  if (mark === 'feff') return bytes.swap16().toString('utf16le');
  const text = bytes.toString();
  const wrong = isUtf8(bytes) ? text.indexOf('\0') : text.indexOf('\ufffd');
  if (wrong < 0) return text;
  const line = text.slice(0, wrong).split(/\r\n?|\n/).length;
  throw loadError(path, `line ${line} is not UTF-8 text. Save the file as UTF-8.`);
}

function readText(path: string): string {
  const text = decode(path, readFileSync(path))
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  return text.endsWith('\n') ? text : `${text}\n`;
}

const exists = (path: string): boolean => [undefined, 'the file is empty'].includes(unreadable(path));

/** The file and all that it includes, itself first. */
export function readEdcSources(main: string): EdcSource[] {
  const sources = new Map<string, EdcSource>();
  const add = (path: string): EdcSource => {
    const known = sources.get(path);
    if (known) return known;
    const source = { path, alias: `source-${sources.size}.edc`, text: '' };
    sources.set(path, source);
    source.text = readText(path).replace(INCLUDE, (line, directive: string, name: string) => {
      const found = [path, main]
        .map((from) => resolve(dirname(from), name.replaceAll('\\', '/')))
        .find(exists);
      if (found) return `${directive}"${add(found).alias}"`;
      // <edje> is for the script compiler. Any other may sit in a comment or behind an #if.
      return name === 'edje' ? line : `#error cannot find the included file "${name}"`;
    });
    return source;
  };
  add(readable(main));
  return [...sources.values()];
}
