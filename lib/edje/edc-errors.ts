import { stripVTControlCharacters } from 'node:util';
import type { EdcSource } from './edc-sources';

const NOISE =
  /^(PARSE STACK|PARAMS|Exit code of epp|Compiling script code|\d+ (Error|Warning)s?\.|In file included|\s*from |$)/;
const SCRIPT_PLACE = /^\S*edje_cc\.sma-tmp-\w+\((?:\d+ -- )?(\d+)\) : /;

/** The first matching line of each source that has one. */
function places(sources: EdcSource[], matches: (line: string) => boolean): { path: string; line: number }[] {
  return sources
    .map(({ path, text }) => ({ path, line: text.split('\n').findIndex(matches) + 1 }))
    .filter(({ line }) => line > 0);
}

function located(message: string, sources: EdcSource[]): string {
  const script = SCRIPT_PLACE.exec(message);
  if (script) {
    // The script compiler knows the line but not the file.
    const line = Number(script[1]);
    const files = places(sources, (text) => /\bscript\b/.test(text)).filter((place) => place.line <= line);
    return `${files.map(({ path }) => `${path}:${line}`).join(' or ') || `line ${line}`}: ${message.slice(script[0].length)}`;
  }
  const [whole, alias, line] = /(?:\.\/)*(source-\d+\.edc):(\d+)(?::\d+)?[:.]? */.exec(message) ?? [];
  const source = sources.find((one) => one.alias === alias);
  if (whole && source) return `${source.path}:${line}: ${message.replace(whole, '')}`;
  // Missing images and parts come with a name and no place.
  const [, name] = /"([^"]+)"/.exec(message) ?? [];
  const [place] = name ? places(sources, (text) => text.includes(`"${name}"`)) : [];
  return place ? `${place.path}:${place.line}: ${message}` : message;
}

/** edje_cc's complaints, each as `file:line: message` in the user's own files. */
export function explainEdcErrors(output: string, sources: EdcSource[]): string {
  return stripVTControlCharacters(output)
    .replace(/^edje_cc: Error\. PARSE STACK:\n.*$/m, '')
    .replace(/^edje_cc: Error\. PARAMS:\n(?!edje_cc).*$/m, '')
    .split('\n')
    .map((line) => line.replace(/^edje_cc: \w+\. /, '').replace(/ used by file "[^"]*"/, ''))
    .filter((line) => !NOISE.test(line))
    .map((line) => located(line, sources))
    .join('\n');
}
