import * as check from '../../binding/runtime/checks';
import { type Handle, isA, isLive } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Entry } from '../generated/classes';
import * as c from '../generated/functions';
import { blockText, markupToText, needsNoEscape, plainText } from '../views/plain-text';

type Part = string | null;

/** How to reach the markup of a widget's or an item's text parts. */
export interface MarkupAccess<Owner> {
  get(owner: Owner, part: Part): string | null;
  set(owner: Owner, part: Part, markup: string): void;
}

interface Written {
  text: string;
  stored: string | null;
}

// A part gives back the markup, its own spelling of it, or plain text, as its theme decides. So text
// that needed escaping is remembered beside what the part made of it.
const remembered = new WeakMap<Handle, Map<Part, Written>>();

const ONE_LINE = [ClassId.Item, ClassId.Combobox, ClassId.Multibuttonentry];
const BREAKS = /[\n\r\t\u2029]/;
const isMain = (part: Part): boolean => part === null || part === 'default' || part === 'elm.text';
const keyOf = (part: Part): Part => (part === 'default' ? null : part);

/** Whether a part can break lines, for the owners whose getter does not show it. */
function knownAsBlock(owner: Handle, part: Part): boolean | undefined {
  if (ONE_LINE.some((id) => isA(owner, id))) return false;
  if (isA(owner, ClassId.Entry)) return !c.elm_entry_single_line_get(owner as Entry);
  if (isA(owner, ClassId.Label)) return true;
  return isA(owner, ClassId.Popup) ? isMain(part) : undefined;
}

function writeEscaped<Owner extends Handle>(
  access: MarkupAccess<Owner>,
  owner: Owner,
  part: Part,
  text: string,
): void {
  let isBlock = BREAKS.test(text) && knownAsBlock(owner, part);
  if (!isBlock) {
    const line = plainText.toC(text, 'text');
    access.set(owner, part, line);
    // A part that holds one line has decoded the entities by now. A block keeps them.
    isBlock ??= access.get(owner, part) === line;
  }
  if (isBlock) access.set(owner, part, blockText.toC(text, 'text'));
}

/** For a part that got `text` in some other way, such as the label that an item was made with. */
export function rememberPlainText<Owner extends Handle>(
  access: Pick<MarkupAccess<Owner>, 'get'>,
  owner: Owner,
  part: Part,
  text: string,
): void {
  if (needsNoEscape(text) || !isLive(owner)) return void remembered.get(owner)?.delete(keyOf(part));
  const parts = remembered.get(owner) ?? new Map<Part, Written>();
  remembered.set(owner, parts.set(keyOf(part), { text, stored: access.get(owner, part) }));
}

export function setPlainText<Owner extends Handle>(
  access: MarkupAccess<Owner>,
  owner: Owner,
  part: Part,
  text: string,
): void {
  if (needsNoEscape(check.string(text, 'text', 'the text'))) {
    access.set(owner, part, text);
    remembered.get(owner)?.delete(keyOf(part));
  } else {
    writeEscaped(access, owner, part, text);
    rememberPlainText(access, owner, part, text);
  }
}

export function getPlainText<Owner extends Handle>(
  access: Pick<MarkupAccess<Owner>, 'get'>,
  owner: Owner,
  part: Part,
): string {
  const stored = access.get(owner, part);
  if (!stored) return '';
  const known = remembered.get(owner)?.get(keyOf(part));
  return known?.stored === stored ? known.text : markupToText(stored);
}
