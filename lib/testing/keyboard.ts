import { attached } from '../../binding/runtime/handles';
import * as c from '../generated/functions';
import type { Window } from '../widgets/window';
import { type Key, modifierOf, needsShift, parseChord, SHIFT, withModifiers } from './key-names';
import { flush } from './settle';

const keyboardOf = /* @__PURE__ */ attached(() => ({ modifiers: 0 }));

function post(win: Window, key: Key, down: boolean): void {
  const keyboard = keyboardOf(win);
  // As in X, an event carries the modifiers that were held before it.
  const modifiers = keyboard.modifiers | (needsShift(key) ? SHIFT : 0);
  const { keyname, key: symbol, text } = withModifiers(key, modifiers);
  c.testing_key(win, down, keyname, symbol, text, modifiers);
  keyboard.modifiers = down ? keyboard.modifiers | modifierOf(key) : keyboard.modifiers & ~modifierOf(key);
}

async function send(site: string, win: Window, chord: string, ...strokes: boolean[]): Promise<void> {
  const keys = parseChord(chord, site);
  c.elm_win_focus_get(win);
  await flush();
  for (const down of strokes) {
    for (const key of down ? keys : keys.toReversed()) if (!win.deleted) post(win, key, down);
    await flush();
  }
}

/** Presses and releases a key, such as `'XF86Back'`, `'Return'`, `'a'` or `'Control+a'`. */
export const pressKey = (win: Window, name: string): Promise<void> =>
  send('pressKey', win, name, true, false);

/** Presses a key and holds it. A held modifier applies to the input that follows. */
export const keyDown = (win: Window, name: string): Promise<void> => send('keyDown', win, name, true);

export const keyUp = (win: Window, name: string): Promise<void> => send('keyUp', win, name, false);
