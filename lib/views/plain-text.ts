import * as check from '../../binding/runtime/checks';

const TO_MARKUP: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '\n': '<br/>',
  '\t': '<tab/>',
  '\u2029': '<ps/>',
};
const SPECIAL = /[<>&\n\t\u2029]/g;
const TAGS: Record<string, string> = { br: '\n', tab: '\t', ps: '\u2029' };
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00a0' };

/** Markup that shows `text` as it is. */
export function escapeMarkup(text: string): string {
  return check.string(text, 'escapeMarkup', 'text').replace(SPECIAL, (char) => TO_MARKUP[char] ?? char);
}

function entityText(name: string): string | undefined {
  const code = Number(name.replace(/^#x/i, '0x').replace(/^#/, ''));
  if (name.startsWith('#')) return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : undefined;
}

/** The text that `markup` shows, without its formatting. */
export function markupToText(markup: string): string {
  return check
    .string(markup, 'markupToText', 'markup')
    .replace(/<([^<>]*?)\s*\/?>|&(#?\w+);/g, (whole, tag?: string, entity?: string) => {
      if (entity) return entityText(entity) ?? whole;
      return Object.hasOwn(TAGS, tag ?? '') ? (TAGS[tag ?? ''] ?? '') : '';
    });
}

export const plainText = {
  toC: (text: string, site: string): string => escapeMarkup(check.string(text, site, 'the text')),
  toClass: markupToText,
};
