import { EflError } from '../../binding/runtime/errors';
import { isA, isEnding, isLive, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { notClippedBy, refuseInternal, sameCanvas } from './canvas';
import { MAX_NESTING, roomInside } from './nesting';

/** What lays `object` out. */
export const holderOf = (object: EvasObject): EvasObject | null =>
  c.evas_object_smart_parent_get(object) ?? c.elm_object_parent_widget_get(object);

/** What deletes `object`. A widget that was made a smart member of another object keeps its parent widget. */
const ownerOf = (object: EvasObject): EvasObject | null =>
  c.elm_object_parent_widget_get(object) ?? c.evas_object_smart_parent_get(object);

function leadsTo(from: EvasObject, up: typeof holderOf, goal: EvasObject): boolean {
  let at: EvasObject | null = from;
  while (at && at !== goal) at = up(at);
  return at !== null;
}

/** Whether `inner` is `outer`, or lies anywhere within it. */
export const holds = (outer: EvasObject, inner: EvasObject): boolean =>
  leadsTo(inner, ownerOf, outer) || leadsTo(inner, holderOf, outer);

/** What EFL made, and has in place, stays where it is: its widget goes on using it. It uses a pan or a hover in any place. */
function notWorkingPart(site: string, object: EvasObject): void {
  if (isMade(object)) return;
  if (
    c.evas_object_smart_parent_get(object) ||
    isA(object, ClassId.Hover) ||
    /pan$/i.test(c.evas_object_type_get(object))
  )
    refuseInternal(site);
}

/** A row deletes its content whenever it is drawn anew, and a list then deletes the item that had it as its icon. */
function notRowContent(site: string, container: EvasObject, child: EvasObject): void {
  if (!isA(container, ClassId.List) && !isA(container, ClassId.Ctxpopup)) return;
  const owner = c.evas_object_smart_parent_get(child) && c.elm_object_parent_widget_get(child);
  if (isA(owner, ClassId.Genlist) || isA(owner, ClassId.Gengrid))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: the object is the content of a row`);
}

/** By the content of each tooltip that is shown. A tooltip deletes its content, and goes with any of these. */
export const tooltipTargets = new Map<EvasObject, EvasObject[]>();

/** For what a tooltip is to hold. */
export function notAroundTarget(site: string, content: EvasObject, target: EvasObject): void {
  if (isLive(target) && holds(content, target))
    throw new RangeError(`${site}: a widget cannot be inside its own tooltip`);
}

function notIntoOwnTooltip(site: string, container: EvasObject, child: EvasObject): void {
  for (const [content, targets] of tooltipTargets) {
    if (holds(content, container)) for (const target of targets) notAroundTarget(site, child, target);
  }
}

/** For what an overlay opens over. One of its own parts would come to hold itself. */
export function overlayHost(site: string, overlay: EvasObject, host: EvasObject | null): void {
  if (host) notWorkingPart(site, host);
  sameCanvas(site, overlay, host);
}

/** For whatever takes `children` as its own. EFL recurses for ever on a container that holds itself. */
export function notInside(site: string, container: EvasObject, ...children: (EvasObject | null)[]): void {
  for (const child of children) if (child) canAdopt(site, container, child);
}

function canAdopt(site: string, container: EvasObject, child: EvasObject): void {
  const isNative = backendName() === 'native';
  if (isEnding(child) || isEnding(container))
    throw new EflError('ERR_EFL_DELETED', `${site}: the object is being deleted`);
  if (tooltipTargets.size > 0) notIntoOwnTooltip(site, container, child);
  // One call settles the usual case.
  if (isNative && isMade(child) && c.is_plainly_adoptable(container, child, MAX_NESTING)) return;
  if (holds(child, container))
    throw new RangeError(`${site}: an object cannot be put inside itself or its own content`);
  if (isNative && c.moves_with(container, child))
    throw new RangeError(`${site}: an object cannot be put inside an overlay that follows it`);
  if (isA(child, ClassId.Window))
    throw new RangeError(`${site}: a window cannot be put inside another object`);
  sameCanvas(site, container, child);
  notWorkingPart(site, child);
  notRowContent(site, container, child);
  notClippedBy(site, container, child);
  roomInside(site, container, child);
  if (isNative) c.untie_parents(container, child);
}

/** For an object that `follower` moves with, which must not in turn move with `follower`. */
export function outside(site: string, follower: EvasObject, leader: EvasObject | null): void {
  if (leader && (holds(follower, leader) || (backendName() === 'native' && c.moves_with(leader, follower))))
    throw new RangeError(`${site}: an object cannot follow itself or its own content`);
  sameCanvas(site, follower, leader);
}

/** For a call that gives `child` a new parent. */
export function adoptedBy(site: string, child: EvasObject, parent: EvasObject | null): void {
  if (parent) notInside(site, parent, child);
}

export function childOf(site: string, container: EvasObject, child: EvasObject): void {
  if (c.elm_object_parent_widget_get(child) !== container)
    throw new RangeError(`${site}: the object is not a child of this container`);
}
