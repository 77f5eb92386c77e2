import * as check from '../../binding/runtime/checks';
import type { SignalSource } from '../core/hooks';
import type * as types from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import { Elm_Gesture_State_values, Elm_Gesture_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import { toClass_Elm_Gesture_Rotate_Info } from '../generated/structs';
import { type Relayed, relayed, removeLast } from '../system/relay';
import type { GestureLayer } from '../widgets/gesture-layer';

type Type = types.Elm_Gesture_Type;
type State = types.Elm_Gesture_State;

interface Infos extends Record<1 | 2 | 3 | 4, types.Elm_Gesture_Taps_Info> {
  5: types.Elm_Gesture_Momentum_Info;
  6: types.Elm_Gesture_Line_Info;
  7: types.Elm_Gesture_Line_Info;
  8: types.Elm_Gesture_Zoom_Info;
  9: types.Elm_Gesture_Rotate_Info;
}

/** An aborted gesture may come with no details. */
type Callback<Info, When extends State> = (event_info: When extends 3 ? Info | null : Info) => unknown;

/** A tap followed by a long tap, which has functions of its own in C. */
const TAP_HOLD = 0;
/** The signals' names, in the order of `Elm_Gesture_Type`. */
const GESTURES = 'taphold tap longtap doubletap tripletap momentum line flick zoom rotate'.split(' ');

function adderOf(type: Type): typeof c.gesture_taps_cb_add {
  const [momentum, line] = [c.gesture_momentum_cb_add, c.gesture_line_cb_add];
  const others = [momentum, line, line, c.gesture_zoom_cb_add, c.gesture_rotate_cb_add];
  return (others[type - c.ELM_GESTURE_MOMENTUM] ?? c.gesture_taps_cb_add) as typeof c.gesture_taps_cb_add;
}

function listenersOf(layer: GestureLayer, type: Type | typeof TAP_HOLD, state: State): Relayed[] {
  return relayed(layer, `${type} ${state}`, (send) => {
    const callback = (info: unknown): number => (send(info), 0);
    if (type === TAP_HOLD) c.gesture_tap_hold_cb_add(layer, state, callback);
    else adderOf(type)(layer, type, state, callback);
  });
}

/** `type` is absent for a tap and hold. */
function checkedListeners(site: string, obj: GestureLayer, state: State, cb: unknown, ...type: [Type?]) {
  check.handle(obj, ClassId.GestureLayer, site, 'obj');
  const gesture = type.length > 0 ? Elm_Gesture_Type_values.check(type[0] as Type, site, 'idx') : TAP_HOLD;
  Elm_Gesture_State_values.check(state, site, 'state');
  check.callback(cb, site, 'cb');
  return listenersOf(obj, gesture, state);
}

/**
 * `cb` is called just after EFL has handled the event, so its result holds no event back:
 * `elm_gesture_layer_hold_events_set` does that.
 */
export function elm_gesture_layer_cb_add<Which extends Type, When extends State>(
  obj: GestureLayer,
  idx: Which,
  cb_type: When,
  cb: Callback<Infos[Which], When>,
): void {
  checkedListeners('elm_gesture_layer_cb_add', obj, cb_type, cb, idx).push(cb);
}

export function elm_gesture_layer_cb_del(obj: GestureLayer, idx: Type, cb_type: State, cb: Relayed): void {
  removeLast(checkedListeners('elm_gesture_layer_cb_del', obj, cb_type, cb, idx), (one) => one === cb);
}

/** Replaces every callback of that gesture and state. */
export function elm_gesture_layer_cb_set<Which extends Type, When extends State>(
  obj: GestureLayer,
  idx: Which,
  cb_type: When,
  cb: Callback<Infos[Which], When> | null,
): void {
  const listeners = checkedListeners('elm_gesture_layer_cb_set', obj, cb_type, cb ?? (() => {}), idx);
  listeners.splice(0, Infinity, ...(cb ? [cb] : []));
}

export function elm_gesture_layer_tap_longpress_cb_add<When extends State>(
  obj: GestureLayer,
  state: When,
  cb: Callback<types.Elm_Gesture_Taps_Info, When>,
): void {
  checkedListeners('elm_gesture_layer_tap_longpress_cb_add', obj, state, cb).push(cb);
}

export function elm_gesture_layer_tap_longpress_cb_del(obj: GestureLayer, state: State, cb: Relayed): void {
  removeLast(checkedListeners('elm_gesture_layer_tap_longpress_cb_del', obj, state, cb), (one) => one === cb);
}

export const gestureSignal: SignalSource<GestureLayer> = (layer, emit, name) => {
  const [gesture = '', state] = name.split(',');
  const type = GESTURES.indexOf(gesture) as Type;
  const listeners = listenersOf(layer, type, Elm_Gesture_State_values.toC(state as never, name));
  const listener = (info: never): void => {
    if (state === 'abort') emit();
    else emit(gesture === 'rotate' ? toClass_Elm_Gesture_Rotate_Info(info) : info);
  };
  listeners.push(listener);
  return () => void removeLast(listeners, (one) => one === listener);
};
