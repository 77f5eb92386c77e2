import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Widget } from '../widgets/widget';
import { validPartPath } from './edje';

const MULTIBUTTONENTRY_PARTS = ['default', 'elm.text', 'guide'];

/** A multibuttonentry passes any other name on to itself, for ever. */
export function textPart(site: string, widget: Widget, part: string | null): void {
  if (part == null) return;
  if (isA(widget, ClassId.Multibuttonentry) && !MULTIBUTTONENTRY_PARTS.includes(part))
    throw new RangeError(`${site}: the text parts of a Multibuttonentry are 'default' and 'guide'`);
  validPartPath(site, widget, part);
}

const MAX_TAGS = 30_000;

/** Evas takes quadratic time over the tags of a paragraph. */
export function modestMarkup(site: string, markup: string | null): void {
  if (markup?.includes('font_size=')) modestFontSizes(site, markup);
  if (markup == null || markup.length <= MAX_TAGS) return;
  if ((markup.match(/<(?!(?:br|ps)\/?>)/g)?.length ?? 0) > MAX_TAGS)
    throw new RangeError(`${site}: a text can have at most ${MAX_TAGS} tags, apart from line breaks`);
}

const MAX_FONT_SIZE = 1000;

/** Evas packs each glyph's pixels on the stack. */
function modestFontSizes(site: string, markup: string): void {
  for (const [tag] of markup.matchAll(/<[^<>]*>/g)) {
    if ([...tag.matchAll(/font_size=\D{0,2}(\d+)/g)].some(([, size]) => Number(size) > MAX_FONT_SIZE))
      throw new RangeError(`${site}: a font_size is at most ${MAX_FONT_SIZE}`);
  }
}
