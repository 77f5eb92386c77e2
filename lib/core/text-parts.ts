import { attached, type Handle } from '../../binding/runtime/handles';
import { markupToText, plainText } from '../views/plain-text';

/** How to reach the markup of a widget's or an item's text parts. */
export interface MarkupAccess<Owner> {
  get(owner: Owner, part: string | null): string | null;
  set(owner: Owner, part: string | null, markup: string): void;
}

// A part gives back the markup, its own spelling of it, or plain text, as its theme decides. So text
// that needed escaping is remembered beside what the part made of it.
const remembered = /* @__PURE__ */ attached(
  () => new Map<string | null, { text: string; stored: string | null }>(),
);

export function setPlainText<Owner extends Handle>(
  access: MarkupAccess<Owner>,
  owner: Owner,
  part: string | null,
  text: string,
): void {
  const markup = plainText.toC(text, 'text');
  access.set(owner, part, markup);
  if (markup !== text) remembered(owner).set(part, { text, stored: access.get(owner, part) });
}

export function getPlainText<Owner extends Handle>(
  access: MarkupAccess<Owner>,
  owner: Owner,
  part: string | null,
): string {
  const stored = access.get(owner, part);
  if (!stored) return '';
  const known = remembered(owner).get(part);
  return known?.stored === stored ? known.text : markupToText(stored);
}
