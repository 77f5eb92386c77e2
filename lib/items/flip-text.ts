import * as check from '../../binding/runtime/checks';
import { isEnding } from '../../binding/runtime/handles';
import type { Flipselector } from '../generated/classes';
import * as c from '../generated/functions';
import { plainText } from '../views/plain-text';

/** EFL cuts a longer label, even within a character. */
const MAX_BYTES = 50;

export function checkFlipText(site: string, text: string): string {
  const bytes = Buffer.byteLength(check.string(text, site, 'the text'));
  return bytes > MAX_BYTES
    ? check.outOfRange(bytes, `at most ${MAX_BYTES} bytes long`, site, 'the text')
    : text;
}

/** A flip shows a label as it is, but other updates read it as markup. So labels are plain, and this follows those updates. */
export function showFlipText(owner: Flipselector): void {
  const item = isEnding(owner) ? null : c.elm_flipselector_selected_item_get(owner);
  if (!item) return;
  const markup = plainText.toC(c.elm_object_item_text_get(item) ?? '', 'text');
  for (const part of ['elm.top', 'elm.bottom']) c.elm_object_part_text_set(owner, part, markup);
}
