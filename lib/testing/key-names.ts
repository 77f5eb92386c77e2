import * as check from '../../binding/runtime/checks';

/** A key as X reports it on a US keyboard: `keyname` is what it is called with no modifier held. */
export interface Key {
  keyname: string;
  key: string;
  text: string | null;
}

export const SHIFT = 1;
const CONTROL = 2;

const MODIFIERS = new Map([
  ['Shift', SHIFT],
  ['Control', CONTROL],
  ['Alt', 4],
  ['Super', 8],
]);

const ALIASES = new Map(
  Object.entries({
    Ctrl: 'Control_L',
    Meta: 'Super_L',
    ...Object.fromEntries([...MODIFIERS.keys()].map((name) => [name, `${name}_L`])),
    Back: 'XF86Back',
    More: 'XF86Menu',
    Enter: 'Return',
    Backspace: 'BackSpace',
    Space: 'space',
    PageUp: 'Prior',
    PageDown: 'Next',
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
    ArrowUp: 'Up',
    ArrowDown: 'Down',
  }),
);

const PLAIN = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
const NAMES = (
  'grave 1 2 3 4 5 6 7 8 9 0 minus equal bracketleft bracketright backslash semicolon apostrophe comma period ' +
  'slash asciitilde exclam at numbersign dollar percent asciicircum ampersand asterisk parenleft parenright ' +
  'underscore plus braceleft braceright bar colon quotedbl less greater question ' +
  'space Return Tab BackSpace Escape Delete'
).split(' ');
const CHARACTERS = `${PLAIN}${SHIFTED} \r\t\b\x1b\x7f`;

function nameOf(character: string): string {
  if (/^[a-z]$/i.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  return NAMES[CHARACTERS.indexOf(character)] ?? `U${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

const unshifted = (character: string): string =>
  /^[A-Z]$/.test(character) ? character.toLowerCase() : (PLAIN[SHIFTED.indexOf(character)] ?? character);

const shifted = (character: string): string =>
  /^[a-z]$/.test(character) ? character.toUpperCase() : (SHIFTED[PLAIN.indexOf(character)] ?? character);

/** The bit that this key sets while it is held, or 0. */
export const modifierOf = ({ key }: Key): number => MODIFIERS.get(key.replace(/_[LR]$/, '')) ?? 0;

export const needsShift = ({ text }: Key): boolean => text !== null && unshifted(text) !== text;

export function keyOfCharacter(character: string): Key {
  const text = character === '\n' ? '\r' : character;
  return { keyname: nameOf(unshifted(text)), key: nameOf(text), text };
}

/** What the key becomes while those modifiers are held. */
export function withModifiers(key: Key, modifiers: number): Key {
  if (key.text === null) return key;
  const result = modifiers & SHIFT ? keyOfCharacter(shifted(key.text)) : key;
  if (!(modifiers & CONTROL) || !/^[a-z]$/i.test(key.text)) return result;
  return { ...result, text: String.fromCharCode(key.text.charCodeAt(0) & 31) };
}

function keyOfName(given: string, site: string): Key {
  if ([...given].length === 1) return keyOfCharacter(given);
  const name = ALIASES.get(given) ?? given;
  if (!/^\w+$/.test(name)) check.outOfRange(given, "a key's name or one character", site, 'the key');
  const character = CHARACTERS[NAMES.indexOf(name)];
  return character ? keyOfCharacter(character) : { keyname: name, key: name, text: null };
}

/** The keys of a chord such as `Control+Shift+z`, in the order that they go down. */
export function parseChord(chord: string, site: string): Key[] {
  const names = check.string(chord, site, 'the key').split(/(?<=[^+])\+(?=.)/su);
  return names.map((name, index) => {
    const key = keyOfName(name, site);
    if (index < names.length - 1 && !modifierOf(key))
      check.outOfRange(name, 'Shift, Control, Alt or Super', site, 'a modifier');
    return key;
  });
}
