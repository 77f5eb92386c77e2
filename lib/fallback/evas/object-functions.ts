import * as c from '../../generated/constants';
import { type Functions, unsupported } from '../core/functions';
import { keep, kept } from '../core/properties';
import type { Kind } from '../core/thing';
import type { Canvas } from './canvas';
import { deleteObject } from './deletion';
import { SceneObject } from './object';
import { type Cell, Packer } from './packer';

const GEOMETRY = 'evas_object_geometry';
const SELF_PLACED: readonly Kind[] = ['Popup', 'Ctxpopup', 'Notify', 'Hover', 'Menu', 'Text'];
const TYPES: Partial<Record<Kind, string>> = {
  Edje: 'edje',
  EvasBox: 'Evas_Object_Box',
  EvasGrid: 'Evas_Object_Grid',
  EvasImage: 'image',
  EvasTable: 'Evas_Object_Table',
};

const keptNames: string[] = [];

export const isLaidOut = (object: SceneObject): boolean =>
  object.smartParent !== null || SELF_PLACED.includes(object.kind);

const placeOf = (object: SceneObject): Cell =>
  (object.values?.get(GEOMETRY) as Cell | undefined) ?? [0, 0, 0, 0];

function place(object: SceneObject, ...[x, y, w, h]: (number | undefined)[]): void {
  const old = placeOf(object);
  const wanted = [x ?? old[0], y ?? old[1], w ?? old[2], h ?? old[3]];
  keep(object, GEOMETRY, wanted);
  if (wanted[0] !== old[0] || wanted[1] !== old[1]) object.fire(c.EVAS_CALLBACK_MOVE);
  if (wanted[2] !== old[2] || wanted[3] !== old[3]) object.fire(c.EVAS_CALLBACK_RESIZE);
}

export function geometryOf(object: SceneObject): Cell {
  if (isLaidOut(object)) unsupported('evas_object_geometry_get', `a ${object.kind} here is placed by layout`);
  return placeOf(object);
}

const neighbour = (step: number) => (object: SceneObject) =>
  object.siblings[object.siblings.indexOf(object) + step] ?? null;

const hint =
  (stem: string) =>
  (object: SceneObject, ...value: number[]): void => {
    if (String(object.values?.get(stem)) === String(value)) return;
    keep(object, stem, value);
    object.fire(c.EVAS_CALLBACK_CHANGED_SIZE_HINTS);
  };

export const objectFunctions: Functions = {
  evas_object_del: deleteObject,
  evas_object_evas_get: (object: SceneObject) => object.canvas,
  evas_object_type_get: (object: SceneObject) =>
    TYPES[object.kind] ?? kept<string>(object, 'evas_object_type'),
  evas_object_image_add: (canvas: Canvas) => new SceneObject('EvasImage', canvas),
  evas_object_name_set: (object: SceneObject, name) => void (object.name = name),
  evas_object_name_get: (object: SceneObject) => object.name,
  evas_object_name_find: (canvas: Canvas, name) =>
    canvas.everything().findLast((object) => object.name === name) ?? null,

  evas_object_show: (object: SceneObject) => object.setVisible(true),
  evas_object_hide: (object: SceneObject) => object.setVisible(false),
  evas_object_visible_get: (object: SceneObject) => object.visible,
  evas_object_freeze_events_set: (object: SceneObject, frozen) => void (object.frozen = frozen),
  evas_object_freeze_events_get: (object: SceneObject) => object.frozen,
  evas_object_clip_unset: (object: SceneObject) => keep(object, 'evas_object_clip', null),
  evas_object_clip_get: (object: SceneObject) =>
    (object.values?.get('evas_object_clip') as SceneObject) ?? null,
  evas_object_color_set: (object: SceneObject, r, g, b, a) =>
    keep(
      object,
      'evas_object_color',
      [r, g, b, a].map((channel) => Math.min(channel, a)),
    ),

  evas_object_move: (object: SceneObject, x, y) => place(object, x, y),
  evas_object_resize: (object: SceneObject, w, h) => place(object, undefined, undefined, w, h),
  evas_object_geometry_set: place,
  evas_object_geometry_get: geometryOf,
  evas_object_size_hint_align_set: hint('evas_object_size_hint_align'),
  evas_object_size_hint_weight_set: hint('evas_object_size_hint_weight'),
  evas_object_size_hint_min_set: hint('evas_object_size_hint_min'),
  evas_object_size_hint_max_set: hint('evas_object_size_hint_max'),

  evas_object_layer_set: (object: SceneObject, layer) => object.setLayer(layer),
  evas_object_layer_get: (object: SceneObject) => object.layer,
  evas_object_raise: (object: SceneObject) => object.stackAtEnd('top'),
  evas_object_lower: (object: SceneObject) => object.stackAtEnd('bottom'),
  evas_object_stack_above: (object: SceneObject, other: SceneObject) => object.stackBeside(other, 'above'),
  evas_object_stack_below: (object: SceneObject, other: SceneObject) => object.stackBeside(other, 'below'),
  evas_object_above_get: neighbour(1),
  evas_object_below_get: neighbour(-1),
  evas_object_top_get: (canvas: Canvas) => canvas.objects.at(-1) ?? null,
  evas_object_bottom_get: (canvas: Canvas) => canvas.objects[0] ?? null,
  evas_object_smart_parent_get: (object: SceneObject) => object.smartParent,
  object_is_smart: (object: SceneObject) =>
    object.is('Widget') || object.is('Edje') || object instanceof Packer,
  evas_object_smart_member_add: (object: SceneObject, container: SceneObject) => container.addMember(object),
  evas_object_smart_member_del: (object: SceneObject) => object.leaveContainer(),
  evas_object_smart_members_get: (object: SceneObject) => object.members,

  evas_object_smart_callback_add: (object: SceneObject, name, fn) => object.signals.add(name, fn, object),
  evas_object_smart_callback_priority_add: (object: SceneObject, name, priority, fn) =>
    object.signals.add(name, fn, object, priority),
  evas_object_smart_callback_del: (object: SceneObject, name, fn) => object.signals.remove(name, fn),
  evas_object_smart_callback_call: (object: SceneObject, name) => object.emit(name),
  signal_name_keep: (name) => keptNames.push(name) - 1,
  signal_send: (object: SceneObject, keptName) => object.emit(keptNames[keptName] as string),
  evas_object_event_callback_add: (object: SceneObject, type, fn) => object.events.add(type, fn, object),
  evas_object_event_callback_priority_add: (object: SceneObject, type, priority, fn) =>
    object.events.add(type, fn, object, priority),
  canvas_callback_add: (canvas: Canvas, type, priority, fn) => canvas.events.add(type, fn, canvas, priority),
  canvas_callback_del: (canvas: Canvas, type, fn) => canvas.events.remove(type, fn),
  evas_object_event_callback_del: (object: SceneObject, type, fn) => object.events.remove(type, fn),
};
