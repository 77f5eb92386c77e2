import * as check from '../../binding/runtime/checks';
import { namedEntity } from './entities';

// A theme shows a text in one of two kinds of part. A block reads tags and entities. A line reads
// entities alone: it shows `<br/>` as it stands, and a control character as a missing glyph.

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '\ufffc': '&#xfffc;' };
const IN_BLOCK: Record<string, string> = {
  ...ESCAPES,
  '\n': '<br/>',
  '\r': '<br/>',
  '\r\n': '<br/>',
  '\t': '<tab/>',
  '\u2029': '<ps/>',
};
// Each shows as a space, or as nothing. Its number of leading zeros tells `markupToText` what it was.
const STAND_INS: Record<string, string> = {
  '\n': '&#00032;',
  '\t': '&#000032;',
  '\u2029': '&#0000032;',
  '\r': '&#0008203;',
};
const IN_LINE: Record<string, string> = { ...ESCAPES, ...STAND_INS };
const STOOD_FOR = new Map(Object.entries(STAND_INS).map(([char, entity]) => [entity, char]));
const TAGS = new Map([
  ['br', '\n'],
  ['\\n', '\n'],
  ['tab', '\t'],
  ['\\t', '\t'],
  ['ps', '\u2029'],
  ['item', '\ufffc'],
]);

const SPECIAL = /[<>&\n\r\t\u2029\ufffc]/;
const EACH_IN_LINE = /* @__PURE__ */ new RegExp(SPECIAL, 'g');
const EACH_IN_BLOCK = /* @__PURE__ */ new RegExp(`\r\n|${SPECIAL.source}`, 'g');

/** Whether `text` is its own markup, in either kind of part. */
export const needsNoEscape = (text: string): boolean => !SPECIAL.test(text);

/** Markup that shows `text` as it is. Every kind of line end becomes one line break. */
export function escapeMarkup(text: string): string {
  return check.string(text, 'escapeMarkup', 'text').replace(EACH_IN_BLOCK, (char) => IN_BLOCK[char] ?? char);
}

function entityText(entity: string): string {
  const name = entity.slice(1, -1);
  if (!name.startsWith('#')) return namedEntity(name) ?? entity;
  const code = Number(name.slice(1).replace(/^x/i, '0x'));
  const valid = Number.isInteger(code) && code > 0 && code <= 0x10ffff;
  return STOOD_FOR.get(entity) ?? (valid ? String.fromCodePoint(code) : entity);
}

const tagText = (tag: string): string => TAGS.get(/[^ />]*/y.exec(tag.slice(1))?.[0] ?? '') ?? '';

/** The text that `markup` shows, without its formatting. An inline object becomes U+FFFC. */
export function markupToText(markup: string): string {
  return check
    .string(markup, 'markupToText', 'markup')
    .replace(/<[^<>]*>|&#?\w+;/g, (found) => (found.startsWith('<') ? tagText(found) : entityText(found)));
}

/** Right in any part: the text stays on one line, with a space for each line end and tab. */
export const plainText = {
  toC: (text: string, site: string): string =>
    needsNoEscape(check.string(text, site, 'the text'))
      ? text
      : text.replace(EACH_IN_LINE, (char) => IN_LINE[char] ?? char),
  toClass: markupToText,
};

/** For a part that is known to be a block, such as a label's or an entry's: line ends break lines. */
export const blockText = {
  toC: (text: string, site: string): string => escapeMarkup(check.string(text, site, 'the text')),
  toClass: markupToText,
};
