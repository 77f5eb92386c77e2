// Callbacks for the signals of a widget's theme or a layout's group.
import { callListener } from '../../binding/runtime/errors';
import type { Handle } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { LayoutWidget, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { groupKey, groupsOf, joinGroup, leaveGroup } from './callback-groups';

type Arguments<Owner> = [
  obj: Owner,
  emission: string,
  source: string,
  func: (obj: Owner, emission: string, source: string) => void,
];

function add<Owner extends Handle>(
  site: string,
  classId: number,
  connect: (...args: Arguments<Owner>) => void,
  [obj, emission, source, func]: Arguments<Owner>,
): void {
  joinGroup(obj, groupKey(site, obj, classId, func, { emission, source }), func, (current) => {
    const native: typeof func = (...args) =>
      current().forEach((member) => current().includes(member) && callListener(member, ...args));
    connect(obj, emission, source, native);
    return native;
  });
}

function remove<Owner extends Handle>(
  site: string,
  classId: number,
  disconnect: (...args: Arguments<Owner>) => void,
  [obj, emission, source, func]: Arguments<Owner>,
): void {
  const key = groupKey(site, obj, classId, func, { emission, source });
  const group = leaveGroup(obj, key, func);
  if (group?.members.length !== 0) return;
  groupsOf(obj).delete(key);
  disconnect(obj, emission, source, group.native as typeof func);
}

export function elm_layout_signal_callback_add(
  obj: LayoutWidget,
  emission: string,
  source: string,
  func: c.Elm_Layout_Signal_Cb,
): void {
  const site = 'elm_layout_signal_callback_add';
  add(site, ClassId.LayoutWidget, c.raw_elm_layout_signal_callback_add, [obj, emission, source, func]);
}

export function elm_layout_signal_callback_del(
  obj: LayoutWidget,
  emission: string,
  source: string,
  func: c.Elm_Layout_Signal_Cb,
): void {
  const site = 'elm_layout_signal_callback_del';
  remove(site, ClassId.LayoutWidget, c.raw_elm_layout_signal_callback_del, [obj, emission, source, func]);
}

export function elm_object_signal_callback_add(
  obj: Widget,
  emission: string,
  source: string,
  func: c.Elm_Object_Signal_Cb,
): void {
  const site = 'elm_object_signal_callback_add';
  add(site, ClassId.Widget, c.raw_elm_object_signal_callback_add, [obj, emission, source, func]);
}

export function elm_object_signal_callback_del(
  obj: Widget,
  emission: string,
  source: string,
  func: c.Elm_Object_Signal_Cb,
): void {
  const site = 'elm_object_signal_callback_del';
  remove(site, ClassId.Widget, c.raw_elm_object_signal_callback_del, [obj, emission, source, func]);
}
