// The Back and More keys: who has asked for them, and who gets each press.
import { EflError } from '../../binding/runtime/errors';
import { afterEnd, attached, madeObjects } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Callback_Type, Evas_Event_Key_Down, Evas_Event_Key_Up } from '../generated/c-types';
import type { Canvas } from '../generated/classes';
import {
  EEXT_CALLBACK_BACK,
  EEXT_CALLBACK_MORE,
  EVAS_CALLBACK_KEY_DOWN,
  EVAS_CALLBACK_KEY_UP,
  EVAS_EVENT_FLAG_ON_HOLD,
} from '../generated/constants';
import { CallbackList } from './callback-list';
import { type ExtensionSource, keysFeature } from './features';
import * as scene from './scene';
import { firstOnHighestLayer, topmost } from './stacking';
import { catchUpLibrary, tellLibrary } from './system-keys';

export type SameLayerRule = 'topmost' | 'first-registered';
type KeyCallback = (object: EvasObject) => unknown;

const KEY_TYPES = new Map<string, Eext_Callback_Type>([
  ['XF86Back', EEXT_CALLBACK_BACK],
  ['XF86Stop', EEXT_CALLBACK_BACK],
  ['Escape', EEXT_CALLBACK_BACK],
  ['XF86Menu', EEXT_CALLBACK_MORE],
  ['XF86Send', EEXT_CALLBACK_MORE],
  ['Menu', EEXT_CALLBACK_MORE],
]);

/** Elementary acts on these itself when they go down: Escape pops a page or dismisses a popup. */
const ELEMENTARY_KEYS = ['Escape', 'Menu'];

let sameLayer: SameLayerRule = 'topmost';

/** Tizen's library knows only the `topmost` rule. */
export const keysSource = (): ExtensionSource => (sameLayer === 'topmost' ? keysFeature() : 'builtin');

export function setSameLayerRule(rule: SameLayerRule): void {
  if (rule !== 'topmost' && process.env.NODE_EFL_EXTENSION === 'system') {
    throw new EflError(
      'ERR_EFL_UNAVAILABLE',
      `NODE_EFL_EXTENSION is system, but sameLayer: '${rule}' needs the builtin dispatcher`,
    );
  }
  sameLayer = rule;
}

interface WindowKeys {
  /** Objects with any key callback, in the order that they got their first. */
  candidates: Set<EvasObject>;
  /** Decided as a key goes down. */
  releaseIsFor: ExtensionSource | 'nobody';
}

const callbacksOf = /* @__PURE__ */ attached((object: EvasObject) => {
  const keys = keysOf(scene.evas_object_evas_get(object));
  const list = new CallbackList<{ type: Eext_Callback_Type; callback: KeyCallback }>();
  afterEnd(object, () => {
    list.clear();
    keys.candidates.delete(object);
  });
  return { keys, list };
});

const hasCallback = (object: EvasObject | undefined, type: Eext_Callback_Type | undefined): boolean =>
  object !== undefined && callbacksOf(object).list.entries.some((entry) => entry.type === type);

const winnerOf = ({ candidates }: WindowKeys): EvasObject | undefined =>
  sameLayer === 'topmost' ? topmost(candidates) : firstOnHighestLayer(candidates);

function runCallbacks(object: EvasObject, type: Eext_Callback_Type): void {
  const { list } = callbacksOf(object);
  list.every(list.entries, (entry) => entry.type !== type || void entry.callback(object));
}

/** One press acts once: either Elementary has it as it goes down, or a callback has it as it comes up. */
function onPress(keys: WindowKeys, event: Evas_Event_Key_Down): void {
  catchUpLibrary();
  keys.releaseIsFor = keysSource();
  if (!ELEMENTARY_KEYS.includes(event.keyname)) return;
  if (hasCallback(winnerOf(keys), KEY_TYPES.get(event.keyname))) event.event_flags |= EVAS_EVENT_FLAG_ON_HOLD;
  else keys.releaseIsFor = 'nobody';
}

function onRelease(keys: WindowKeys, { keyname }: Evas_Event_Key_Up): void {
  const type = KEY_TYPES.get(keyname);
  if (type === undefined || keys.releaseIsFor !== 'builtin') return;
  const winner = winnerOf(keys);
  if (winner) runCallbacks(winner, type);
}

function dispatchForLibrary(object: EvasObject, type: Eext_Callback_Type): void {
  if (callbacksOf(object).keys.releaseIsFor === 'system') runCallbacks(object, type);
}

const keysOf = /* @__PURE__ */ attached((canvas: Canvas): WindowKeys => {
  const keys: WindowKeys = { candidates: new Set(), releaseIsFor: keysSource() };
  // Shared grabs, as Tizen's library has: a modifier, or the app's own exclusive grab, keeps a key from them.
  const grabber = scene.evas_object_rectangle_add(canvas);
  madeObjects.delete(grabber);
  for (const keyname of KEY_TYPES.keys()) scene.evas_object_key_grab(grabber, keyname, 0, 0, false);
  scene.evas_object_event_callback_add(grabber, EVAS_CALLBACK_KEY_DOWN, (_e, _obj, event) =>
    onPress(keys, event),
  );
  scene.evas_object_event_callback_add(grabber, EVAS_CALLBACK_KEY_UP, (_e, _obj, event) =>
    onRelease(keys, event),
  );
  return keys;
});

function noteChange(object: EvasObject, type: Eext_Callback_Type): void {
  const { keys, list } = callbacksOf(object);
  if (list.entries.length > 0) keys.candidates.add(object);
  else keys.candidates.delete(object);
  // Whatever the rule is now: `configure` may go back to the library's at any time.
  if (keysFeature() === 'system') tellLibrary(object, type, hasCallback(object, type), dispatchForLibrary);
}

export function addKeyCallback(object: EvasObject, type: Eext_Callback_Type, callback: KeyCallback): void {
  // Throws, before anything is changed, if a forced choice cannot be met.
  keysFeature();
  callbacksOf(object).list.add({ type, callback });
  noteChange(object, type);
}

/** Removes the latest registration of `callback`. */
export function removeKeyCallback(object: EvasObject, type: Eext_Callback_Type, callback: KeyCallback): void {
  const { list } = callbacksOf(object);
  list.remove(list.entries.findLast((entry) => entry.type === type && entry.callback === callback));
  noteChange(object, type);
}
