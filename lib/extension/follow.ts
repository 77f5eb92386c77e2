// Rotation follows the visible page. Widgets claim it, and the latest claim that the user can see holds.
import { afterEnd, attached, isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Naviframe } from '../generated/classes';
import { EVAS_CALLBACK_HIDE, EVAS_CALLBACK_RESTACK, EVAS_CALLBACK_SHOW } from '../generated/constants';
import { activatedObject, setActivated } from './activation';
import { rotaryFeature } from './features';
import * as scene from './scene';
import { topmost, withContainers } from './stacking';

/** Oldest first. */
const claims = new Set<EvasObject>();
const covers = new Set<EvasObject>();
let holder: EvasObject | undefined;
let scheduled = false;

function scheduleFollow(): void {
  if (scheduled || claims.size === 0) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    followScene();
  });
}

const watch = /* @__PURE__ */ attached((object: EvasObject) => {
  for (const type of [EVAS_CALLBACK_SHOW, EVAS_CALLBACK_HIDE, EVAS_CALLBACK_RESTACK] as const)
    scene.evas_object_event_callback_add(object, type, scheduleFollow);
  if (isA(object, ClassId.Window))
    scene.raw_evas_object_smart_callback_add(object, 'focus,in', scheduleFollow);
  return afterEnd(object, () => {
    claims.delete(object);
    covers.delete(object);
    scheduleFollow();
  });
});

/** During a transition two pages are visible, and only the naviframe knows which is on top. */
function isTopPage(page: EvasObject, naviframe: Naviframe): boolean {
  const top = scene.elm_naviframe_top_item_get(naviframe);
  const content = top && scene.elm_object_item_part_content_get(top, null);
  return content !== null && withContainers(content).includes(page);
}

function isInView(claim: EvasObject): boolean {
  const chain = withContainers(claim);
  chain.forEach(watch);
  const canvas = scene.evas_object_evas_get(claim);
  return (
    topmost([claim, ...[...covers].filter((cover) => scene.evas_object_evas_get(cover) === canvas)]) ===
      claim &&
    chain.every((at, index) => {
      const page = chain[index - 1];
      return !page || !isA(at, ClassId.Naviframe) || isTopPage(page, at as Naviframe);
    })
  );
}

function bestClaim(): EvasObject | undefined {
  let unfocused: EvasObject | undefined;
  for (const claim of [...claims].reverse()) {
    if (!isInView(claim)) continue;
    if (scene.evas_focus_state_get(scene.evas_object_evas_get(claim))) return claim;
    unfocused ??= claim;
  }
  return unfocused;
}

/** Hands the activation to the claim that holds now. One made through `node-efl/c` lasts until that changes. */
export function followScene(): void {
  const previous = holder;
  holder = bestClaim();
  if (holder && (holder !== previous || !activatedObject())) setActivated(holder, true);
  else if (!holder && previous) setActivated(previous, false);
}

/** `widget` gets rotation whenever it is in view, unless a later claim is too. */
export function claimRotation(widget: EvasObject): void {
  // Throws, before anything is changed, if a forced choice cannot be met.
  rotaryFeature();
  claims.delete(widget);
  claims.add(widget);
  const window = scene.elm_win_get(widget);
  if (window) watch(window);
  if (holder === widget) holder = undefined;
  followScene();
  // It is often put in its place just after this.
  scheduleFollow();
}

export function releaseRotation(widget: EvasObject): void {
  claims.delete(widget);
  followScene();
  setActivated(widget, false);
}

export function uncoverRotation(overlay: EvasObject): void {
  covers.delete(overlay);
  scheduleFollow();
}

/** While `overlay` is visible, no widget below it gets rotation. One inside it may. */
export function coverRotation(overlay: EvasObject): void {
  covers.add(overlay);
  watch(overlay);
  scheduleFollow();
}
