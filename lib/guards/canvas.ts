import { insideCallback } from '../../binding/runtime/closures';
import { EflError } from '../../binding/runtime/errors';
import { type Handle, isA, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Canvas, EvasImage } from '../generated/classes';
import * as c from '../generated/functions';

export function refuseInternal(site: string): never {
  throw new EflError(
    'ERR_EFL_INVALID_STATE',
    `${site}: this object is a working part of a widget, which alone may do that`,
  );
}

/** For changes that would leave a widget with a dangling pointer to one of its parts. */
export function ownObject(site: string, obj: Handle): void {
  if (!isMade(obj)) refuseInternal(site);
}

/** Widgets and layouts can be deleted wherever they are. The parts that they are built of cannot. */
export function notInternal(site: string, obj: EvasObject): void {
  if (isA(obj, ClassId.Widget) || isMade(obj)) return;
  const parent = c.evas_object_smart_parent_get(obj);
  if (parent && (c.evas_object_type_get(obj) !== 'edje' || isA(parent, ClassId.Widget))) refuseInternal(site);
}

export function sameCanvas(site: string, obj: EvasObject, other: EvasObject | null): void {
  if (other && c.evas_object_evas_get(obj) !== c.evas_object_evas_get(other))
    throw new RangeError(`${site}: the two objects are in different windows`);
}

/** A window is moved, shown and stacked through interceptors of its own. */
export function interceptable(site: string, obj: EvasObject): void {
  if (isA(obj, ClassId.Window)) throw new TypeError(`${site}: a window's changes cannot be intercepted`);
  notInternal(site, obj);
}

function isMemberOf(obj: EvasObject | null, outer: EvasObject): boolean {
  return obj !== null && (obj === outer || isMemberOf(c.evas_object_smart_parent_get(obj), outer));
}

/** Whether drawing `obj` needs `other` or one of its members, as a clipper or as an image's source. */
export function dependsOn(obj: EvasObject | null, other: EvasObject): boolean {
  const needed = new Set([obj]);
  for (const each of needed) {
    if (!each) continue;
    if (isMemberOf(each, other)) return true;
    const clipper = c.evas_object_clip_get(each);
    needed.add(clipper);
    // A mask is combined with that of the object's container.
    if (isA(clipper, ClassId.EvasImage)) needed.add(c.evas_object_smart_parent_get(each));
    if (isA(each, ClassId.EvasImage)) needed.add(c.evas_object_image_source_get(each as EvasImage));
  }
  return false;
}

/** Evas follows clippers and sources with no test for a circle. A container clips what it holds. */
export function notClippedBy(site: string, obj: EvasObject, other: EvasObject): void {
  if (dependsOn(obj, other))
    throw new RangeError(`${site}: an object cannot be clipped by itself or by what it clips`);
}

export function canClip(site: string, obj: EvasObject, clip: EvasObject | null): void {
  if (!clip) return;
  if (!['rectangle', 'image'].includes(c.evas_object_type_get(clip)))
    throw new TypeError(`${site}: clip must be a Rectangle or an EvasImage`);
  sameCanvas(site, obj, clip);
  notClippedBy(site, clip, obj);
  const container = isA(clip, ClassId.EvasImage) && c.evas_object_smart_parent_get(obj);
  if (container) notClippedBy(site, container, obj);
}

export function duringInputEvent(site: string): void {
  if (c.input_event_serial() === 0)
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: call it from the callback of a pointer or key event`,
    );
}

/** Drawing frees the objects that were deleted, which the C code under a callback may still be using. */
export function outsideCallbacks(site: string): void {
  if (insideCallback())
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: it cannot be called from a callback of EFL's`);
}

/** The memory that a socket window draws in is shared, and is lent to its canvas only for the loop's frames. */
export function ownPixels(site: string, canvas: Canvas): void {
  if (backendName() === 'native' && c.canvas_is_socket(canvas))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: only the loop draws a 'socket-image' window`);
}
