import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { EvasBox, EvasObject } from '../generated/classes';
import * as c from '../generated/functions';
import { notClippedBy, ownObject } from './canvas';
import { notInside } from './tree';

export const isPacker = (obj: EvasObject | null): boolean =>
  [ClassId.EvasBox, ClassId.EvasTable, ClassId.EvasGrid].some((id) => isA(obj, id));

export function smartObject(site: string, obj: EvasObject): void {
  if (!c.object_is_smart(obj)) check.wrongType(obj, 'a widget, a layout or a container', site, 'the object');
}

/** A container that loses a child to another keeps its record of it. */
export function canJoin(site: string, container: EvasObject, child: EvasObject): void {
  notInside(site, container, child);
  notClippedBy(site, container, child);
  if (c.evas_object_smart_parent_get(child))
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: the object is in a container already; take it out first`,
    );
}

export function canPack(site: string, container: EvasObject, child: EvasObject): void {
  ownObject(site, container);
  canJoin(site, container, child);
}

function isPacked(container: EvasObject, child: EvasObject): boolean {
  // Its clipper is a member too.
  return (
    c.evas_object_smart_parent_get(child) === container &&
    c.evas_object_smart_clipped_clipper_get(container) !== child
  );
}

/** Packing a child again moves it. */
export function canRepack(site: string, container: EvasObject, child: EvasObject): void {
  ownObject(site, container);
  if (!isPacked(container, child)) canJoin(site, container, child);
}

export function packedIn(site: string, container: EvasObject, child: EvasObject): void {
  if (!isPacked(container, child)) throw new RangeError(`${site}: the object is not in this container`);
}

export function boxPlace(site: string, box: EvasBox, position: number): void {
  check.number(position, 0, c.evas_object_box_children_get(box).length, site, 'pos');
}

/** A container would go on laying out a child that left it this way. */
export function looseMember(site: string, member: EvasObject): void {
  if (isPacker(c.evas_object_smart_parent_get(member)))
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: the object is packed; have its container remove it`,
    );
  if (!isA(member, ClassId.Widget)) ownObject(site, member);
}

/** Evas takes any smart object's private data for that of a clipped one. */
export function clippedContainer(site: string, obj: EvasObject): void {
  if (!isPacker(obj)) check.wrongType(obj, 'an EvasBox, an EvasTable or an EvasGrid', site, 'obj');
}
