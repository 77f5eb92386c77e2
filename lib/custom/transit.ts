import * as check from '../../binding/runtime/checks';
import { insideCallback } from '../../binding/runtime/closures';
import { callListener } from '../../binding/runtime/errors';
import { afterEnd, attached, onEnd, release } from '../../binding/runtime/handles';
import type { Elm_Transit_Del_Cb, Elm_Transit_Effect_Transition_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Transit } from '../widgets/transit';

interface Callbacks {
  /** Each custom effect, with the function to call at its end. */
  effects: Map<Elm_Transit_Effect_Transition_Cb, { end: Elm_Transit_Del_Cb | null }>;
  deleted: Elm_Transit_Del_Cb | null;
}

const callbacksOf = /* @__PURE__ */ attached((transit: Transit) => {
  const callbacks: Callbacks = { effects: new Map(), deleted: null };
  onEnd(transit, () => {
    for (const { end } of callbacks.effects.values()) if (end) callListener(end, transit);
    callbacks.deleted?.(transit);
  });
  return callbacks;
});

/** EFL frees a transit when it has played or lost its objects, and tells only the one `del` callback. */
export function elm_transit_add(): Transit {
  const transit = c.raw_elm_transit_add();
  c.transit_freed_cb_set(transit, () => release(transit));
  return transit;
}

/** From its predecessor's end until EFL has returned, EFL holds a transit in a list that its deletion misses. */
const chainOf = /* @__PURE__ */ attached(() => ({ isStarting: false }));

export function elm_transit_chain_transit_add(transit: Transit, chain_transit: Transit): void {
  c.raw_elm_transit_chain_transit_add(transit, chain_transit);
  const chain = chainOf(chain_transit);
  const stopWatching = afterEnd(transit, () => {
    chain.isStarting = insideCallback();
    process.nextTick(() => (chain.isStarting = false));
  });
  afterEnd(chain_transit, stopWatching);
}

export function elm_transit_del(transit: Transit): void {
  check.handle(transit, ClassId.Transit, 'elm_transit_del', 'transit');
  if (insideCallback() && chainOf(transit).isStarting) c.transit_del_later(transit);
  else c.raw_elm_transit_del(transit);
}

/** `cb` gets the transit once it is deleted. */
export function elm_transit_del_cb_set(transit: Transit, cb: Elm_Transit_Del_Cb | null): void {
  const site = 'elm_transit_del_cb_set';
  check.handle(transit, ClassId.Transit, site, 'transit');
  callbacksOf(transit).deleted = cb == null ? null : check.callback(cb, site, 'cb');
}

/** The callbacks' closure takes the place of C's `effect` argument. */
export function elm_transit_effect_add(
  transit: Transit,
  transition_cb: Elm_Transit_Effect_Transition_Cb,
  end_cb: Elm_Transit_Del_Cb | null = null,
): void {
  const site = 'elm_transit_effect_add';
  check.handle(transit, ClassId.Transit, site, 'transit');
  check.callback(transition_cb, site, 'transition_cb');
  const effect = { end: end_cb === null ? null : check.callback(end_cb, site, 'end_cb') };
  const { effects } = callbacksOf(transit);
  if (effects.has(transition_cb)) return;
  effects.set(transition_cb, effect);
  c.transit_frame_cb_add(transit, (progress) => {
    if (effects.get(transition_cb) === effect) transition_cb(transit, progress);
  });
}

/** The transit plays on, even with no effect left. */
export function elm_transit_effect_del(
  transit: Transit,
  transition_cb: Elm_Transit_Effect_Transition_Cb,
): void {
  const site = 'elm_transit_effect_del';
  check.handle(transit, ClassId.Transit, site, 'transit');
  // EFL's own function frees the effect and leaves it in the transit's list, so it is only silenced.
  const { effects } = callbacksOf(transit);
  const end = effects.get(check.callback(transition_cb, site, 'transition_cb'))?.end;
  effects.delete(transition_cb);
  if (end) callListener(end, transit);
}
