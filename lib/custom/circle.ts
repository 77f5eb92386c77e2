// Makes Efl Extension's circle objects, by Tizen's library or by our own code, and gives them their classes.
import { afterEnd, attached, isA, reclass } from '../../binding/runtime/handles';
import { floatOver, screenOf } from '../extension/circle/float';
import { circleFeature } from '../extension/features';
import { usesSystemRotary } from '../extension/rotation';
import { ClassId } from '../generated/class-ids';
import type * as Class from '../generated/classes';
import type { CircleSurface, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { sameCanvas } from '../guards/canvas';
import * as check from '../../binding/runtime/checks';

const surfacesOn = /* @__PURE__ */ attached(() => new Set<CircleSurface>());
const owners = new WeakMap<CircleSurface, Widget>();

function noteSurface(owner: Widget, surface: CircleSurface | null): CircleSurface | null {
  if (!surface) return null;
  owners.set(surface, owner);
  surfacesOn(owner).add(surface);
  afterEnd(surface, () => surfacesOn(owner).delete(surface));
  return surface;
}

export const eext_circle_surface_conformant_add = (conformant: Class.Conformant): CircleSurface | null =>
  noteSurface(conformant, c.raw_eext_circle_surface_conformant_add(conformant));

export const eext_circle_surface_layout_add = (layout: Class.Layout): CircleSurface | null =>
  noteSurface(layout, c.raw_eext_circle_surface_layout_add(layout));

export const eext_circle_surface_naviframe_add = (naviframe: Class.Naviframe): CircleSurface | null =>
  noteSurface(naviframe, c.raw_eext_circle_surface_naviframe_add(naviframe));

function nearestSurface(widget: Widget | null): CircleSurface | null {
  return widget && ([...surfacesOn(widget)].at(-1) ?? nearestSurface(c.elm_object_parent_widget_get(widget)));
}

/** What a circle covers: its surface, where a naviframe has one for each page, or else its parent. */
function frameOf(circle: Widget, parent: Widget, owner: Widget | undefined): Widget {
  if (owner && !isA(owner, ClassId.Naviframe)) return owner;
  if (owner) return owner === parent ? owner : screenOf(parent);
  // These two are small widgets in the middle of the screen that their mark goes round.
  return isA(circle, ClassId.CircleSpinner) || isA(circle, ClassId.CircleDatetime)
    ? screenOf(parent)
    : parent;
}

function addCircle<Parent extends Widget, Made extends Widget>(
  site: string,
  classId: number,
  add: (parent: Parent, surface: CircleSurface | null) => Widget,
  parent: Parent,
  given: CircleSurface | null | undefined,
): Made {
  check.handle(parent, ClassId.Widget, site, 'parent');
  const surface = given === undefined ? nearestSurface(parent) : given;
  const owner = surface && !surface.deleted ? owners.get(surface) : undefined;
  sameCanvas(site, parent, owner ?? null);
  if (circleFeature() === 'system') usesSystemRotary();
  const circle = add(parent, surface);
  reclass(circle, classId);
  floatOver(circle, parent, frameOf(circle, parent, owner));
  return circle as Made;
}

/** With `surface` left out, it is that of the nearest widget around `parent` that has one. Null means none. */
export const eext_circle_object_add = (parent: Widget, surface?: CircleSurface | null): Class.CircleObject =>
  addCircle('eext_circle_object_add', ClassId.CircleObject, c.raw_eext_circle_object_add, parent, surface);

export const eext_circle_object_slider_add = (
  parent: Widget,
  surface?: CircleSurface | null,
): Class.CircleSlider =>
  addCircle(
    'eext_circle_object_slider_add',
    ClassId.CircleSlider,
    c.raw_eext_circle_object_slider_add,
    parent,
    surface,
  );

export const eext_circle_object_progressbar_add = (
  parent: Widget,
  surface?: CircleSurface | null,
): Class.CircleProgressbar =>
  addCircle(
    'eext_circle_object_progressbar_add',
    ClassId.CircleProgressbar,
    c.raw_eext_circle_object_progressbar_add,
    parent,
    surface,
  );

export const eext_circle_object_scroller_add = (
  scroller: Class.Scroller,
  surface?: CircleSurface | null,
): Class.CircleScroller =>
  addCircle(
    'eext_circle_object_scroller_add',
    ClassId.CircleScroller,
    c.raw_eext_circle_object_scroller_add,
    scroller,
    surface,
  );

export const eext_circle_object_genlist_add = (
  genlist: Class.Genlist,
  surface?: CircleSurface | null,
): Class.CircleGenlist =>
  addCircle(
    'eext_circle_object_genlist_add',
    ClassId.CircleGenlist,
    c.raw_eext_circle_object_genlist_add,
    genlist,
    surface,
  );

export const eext_circle_object_spinner_add = (
  spinner: Class.Spinner,
  surface?: CircleSurface | null,
): Class.CircleSpinner =>
  addCircle(
    'eext_circle_object_spinner_add',
    ClassId.CircleSpinner,
    c.raw_eext_circle_object_spinner_add,
    spinner,
    surface,
  );

export const eext_circle_object_datetime_add = (
  datetime: Class.Datetime,
  surface?: CircleSurface | null,
): Class.CircleDatetime =>
  addCircle(
    'eext_circle_object_datetime_add',
    ClassId.CircleDatetime,
    c.raw_eext_circle_object_datetime_add,
    datetime,
    surface,
  );
