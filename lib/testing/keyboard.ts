import * as check from '../../binding/runtime/checks';
import { attached, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Entry, Window } from '../generated/classes';
import * as c from '../generated/functions';
import { Deadline, type WaitOptions } from './deadline';
import {
  type Key,
  keyOfCharacter,
  modifierOf,
  needsShift,
  parseChord,
  SHIFT,
  withModifiers,
} from './key-names';
import { reach, refuse, type TargetOrText } from './reach';
import { flush } from './settle';
import { isWidget, isWindow, type Target } from './target';

export interface TypeOptions extends WaitOptions {
  /** Selects and deletes the text that is there first. */
  replace?: boolean;
}

const keyboardOf = /* @__PURE__ */ attached(() => ({ modifiers: 0 }));

export const heldModifiers = (win: Window): number => (isWindow(win) ? keyboardOf(win).modifiers : 0);

function post(win: Window, key: Key, down: boolean): void {
  const keyboard = keyboardOf(win);
  // As in X, an event carries the modifiers that were held before it.
  const modifiers = keyboard.modifiers | (needsShift(key) ? SHIFT : 0);
  const { keyname, key: symbol, text } = withModifiers(key, modifiers);
  c.testing_key(win, down, keyname, symbol, text, modifiers);
  keyboard.modifiers = down ? keyboard.modifiers | modifierOf(key) : keyboard.modifiers & ~modifierOf(key);
}

async function strike(site: string, win: Window, keys: Key[], strokes = [true, false]): Promise<void> {
  for (const down of strokes) {
    for (const key of down ? keys : keys.toReversed()) if (!win.deleted) post(win, key, down);
    await flush(new Deadline(site));
  }
}

async function send(site: string, win: Window, chord: string, strokes?: boolean[]): Promise<void> {
  check.object(win, ClassId.Window, site, 'win');
  const keys = parseChord(chord, site);
  await flush(new Deadline(site));
  await strike(site, win, keys, strokes);
}

/**
 * Presses and releases a key, such as `'XF86Back'`, `'Return'`, `'a'` or `'Control+a'`.
 * Like a user, it does not wait for a transition to end.
 */
export const pressKey = (win: Window, name: string): Promise<void> => send('pressKey', win, name);

/** Presses a key and holds it. A held modifier applies to the window's keys and clicks that follow. */
export const keyDown = (win: Window, name: string): Promise<void> => send('keyDown', win, name, [true]);

export const keyUp = (win: Window, name: string): Promise<void> => send('keyUp', win, name, [false]);

function focus(target: Target): void {
  if (isWindow(target)) return;
  if (!isWidget(target)) refuse('type', target, 'is not a widget, so it cannot have the focus');
  const entry = isA(target, ClassId.Entry) ? (target as Entry) : null;
  if (entry && !c.elm_entry_editable_get(entry)) refuse('type', target, 'is not editable');
  if (c.elm_object_focus_get(target)) return;
  c.elm_object_focus_set(target, true);
  if (!c.elm_object_focus_get(target)) refuse('type', target, 'does not take the focus');
  if (entry) c.elm_entry_cursor_end_set(entry);
}

/**
 * Presses a key for each character. A target without the focus gets it, and an entry then has its cursor
 * at the end. With a window as the target, the keys go to whatever has the focus.
 */
export async function type(target: TargetOrText, text: string, options: TypeOptions = {}): Promise<void> {
  if (/\p{Surrogate}/u.test(check.string(text, 'type', 'text')))
    throw new TypeError('type: text must not contain half of a surrogate pair');
  const deadline = new Deadline('type', options);
  const { target: reached, win } = await reach('type', target, {}, deadline);
  focus(reached);
  await flush(deadline);
  for (const chord of options.replace ? ['Control+a', 'BackSpace'] : [])
    await strike('type', win, parseChord(chord, 'type'));
  for (const character of text.replaceAll('\r\n', '\n'))
    await strike('type', win, [keyOfCharacter(character)]);
}
