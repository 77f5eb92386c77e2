import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { afterEnd, attached, type Handle } from '../../binding/runtime/handles';
import type { Edje } from '../evas/edje';
import type {
  Edje_Item_Provider_Cb,
  Edje_Markup_Filter_Cb,
  Edje_Text_Change_Cb,
  Edje_Text_Filter_Cb,
  Elm_Layout_Signal_Cb,
  Elm_Object_Signal_Cb,
} from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { LayoutWidget, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { whileProviding } from '../guards/busy';
import { duringEdit } from '../guards/edje';
import { notInside } from '../guards/tree';

// EFL cannot tell two of a layout's signal callbacks apart, nor remove a filter while filters run.
// So it gets one callback for each key, and the user's are kept here.

interface Group<Callback> {
  /** Replaced, never changed, so that a call under way keeps its list. */
  members: readonly Callback[];
  native: Callback;
}

const groupsOf = /* @__PURE__ */ attached((owner) => {
  const groups = new Map<string, Group<unknown>>();
  afterEnd(owner, () => groups.clear());
  return groups;
});

function keyOf(
  site: string,
  obj: Handle,
  classId: number,
  func: unknown,
  names: Record<string, string>,
): string {
  check.handle(obj, classId, site, 'obj');
  const values = Object.entries(names).map(([name, value]) => check.string(value, site, name));
  check.callback(func, site, 'func');
  return [site.replace(/_callback_.*/, ''), ...values].join('\0');
}

function join<Callback>(
  owner: Handle,
  key: string,
  func: Callback,
  connect: (current: () => Callback[]) => Callback,
) {
  const groups = groupsOf(owner) as Map<string, Group<Callback>>;
  const group = groups.get(key) ?? {
    members: [],
    native: connect(() => [...(groups.get(key)?.members ?? [])]),
  };
  groups.set(key, { ...group, members: [...group.members, func] });
}

function leave(owner: Handle, key: string, func: unknown): Group<unknown> | undefined {
  const group = groupsOf(owner).get(key);
  const index = group?.members.lastIndexOf(func);
  if (group) group.members = group.members.filter((_, at) => at !== index);
  return group;
}

type SignalFunction<Owner> = (
  obj: Owner,
  emission: string,
  source: string,
  func: (obj: Owner, emission: string, source: string) => void,
) => void;

const adding =
  <Owner extends Handle>(site: string, classId: number, add: SignalFunction<Owner>): SignalFunction<Owner> =>
  (obj, emission, source, func) =>
    join(obj, keyOf(site, obj, classId, func, { emission, source }), func, (current) => {
      const native: typeof func = (...args) =>
        current().forEach((member) => current().includes(member) && callListener(member, ...args));
      add(obj, emission, source, native);
      return native;
    });

const removing =
  <Owner extends Handle>(
    site: string,
    classId: number,
    remove: SignalFunction<Owner>,
  ): SignalFunction<Owner> =>
  (obj, emission, source, func) => {
    const key = keyOf(site, obj, classId, func, { emission, source });
    const group = leave(obj, key, func);
    if (group?.members.length !== 0) return;
    groupsOf(obj).delete(key);
    remove(obj, emission, source, group.native as typeof func);
  };

export function elm_layout_signal_callback_add(
  obj: LayoutWidget,
  emission: string,
  source: string,
  func: Elm_Layout_Signal_Cb,
): void {
  adding('elm_layout_signal_callback_add', ClassId.LayoutWidget, c.raw_elm_layout_signal_callback_add)(
    obj,
    emission,
    source,
    func,
  );
}

export function elm_layout_signal_callback_del(
  obj: LayoutWidget,
  emission: string,
  source: string,
  func: Elm_Layout_Signal_Cb,
): void {
  removing('elm_layout_signal_callback_del', ClassId.LayoutWidget, c.raw_elm_layout_signal_callback_del)(
    obj,
    emission,
    source,
    func,
  );
}

export function elm_object_signal_callback_add(
  obj: Widget,
  emission: string,
  source: string,
  func: Elm_Object_Signal_Cb,
): void {
  adding('elm_object_signal_callback_add', ClassId.Widget, c.raw_elm_object_signal_callback_add)(
    obj,
    emission,
    source,
    func,
  );
}

export function elm_object_signal_callback_del(
  obj: Widget,
  emission: string,
  source: string,
  func: Elm_Object_Signal_Cb,
): void {
  removing('elm_object_signal_callback_del', ClassId.Widget, c.raw_elm_object_signal_callback_del)(
    obj,
    emission,
    source,
    func,
  );
}

/** Passes text through each filter in turn. One that throws, or gives nothing, lets it pass. */
function filtered<Filter>(
  edje: Edje,
  filters: Filter[],
  text: string,
  apply: (filter: Filter, text: string) => unknown,
) {
  let passing: string | null = text;
  for (const filter of filters) {
    const given: string | null = passing;
    if (given === null) break;
    const result: string | null | undefined = callListener(() => {
      const returned = duringEdit(edje, () => apply(filter, given)) as string | null | undefined;
      return returned == null ? returned : check.string(returned, 'a text filter', 'the result');
    });
    if (result !== undefined) passing = result;
  }
  return passing;
}

/** The filter gives other text, null to drop it, or nothing to let it pass. */
export function edje_object_text_insert_filter_callback_add(
  obj: Edje,
  part: string,
  func: Edje_Text_Filter_Cb,
): void {
  const key = keyOf('edje_object_text_insert_filter_callback_add', obj, ClassId.Edje, func, { part });
  join(obj, key, func, (current) => {
    const native: Edje_Text_Filter_Cb = (_obj, _part, type, text) =>
      filtered(obj, current(), text, (filter, passing) => filter(obj, part, type, passing));
    c.raw_edje_object_text_insert_filter_callback_add(obj, part, native);
    return native;
  });
}

/** The filter gives other markup, null to drop it, or nothing to let it pass. */
export function edje_object_text_markup_filter_callback_add(
  obj: Edje,
  part: string,
  func: Edje_Markup_Filter_Cb,
): void {
  const key = keyOf('edje_object_text_markup_filter_callback_add', obj, ClassId.Edje, func, { part });
  join(obj, key, func, (current) => {
    const native: Edje_Markup_Filter_Cb = (_obj, _part, text) =>
      filtered(obj, current(), text, (filter, passing) => filter(obj, part, passing));
    c.raw_edje_object_text_markup_filter_callback_add(obj, part, native);
    return native;
  });
}

export function edje_object_text_insert_filter_callback_del(
  obj: Edje,
  part: string,
  func: Edje_Text_Filter_Cb,
): void {
  leave(obj, keyOf('edje_object_text_insert_filter_callback_del', obj, ClassId.Edje, func, { part }), func);
}

export function edje_object_text_markup_filter_callback_del(
  obj: Edje,
  part: string,
  func: Edje_Markup_Filter_Cb,
): void {
  leave(obj, keyOf('edje_object_text_markup_filter_callback_del', obj, ClassId.Edje, func, { part }), func);
}

export const edje_object_text_insert_filter_callback_del_full = edje_object_text_insert_filter_callback_del;
export const edje_object_text_markup_filter_callback_del_full = edje_object_text_markup_filter_callback_del;

export function edje_object_text_change_cb_set(obj: Edje, func: Edje_Text_Change_Cb | null): void {
  const guarded: Edje_Text_Change_Cb = (edje, part) => duringEdit(edje, () => func?.(edje, part));
  c.raw_edje_object_text_change_cb_set(obj, typeof func === 'function' ? guarded : func);
}

export function edje_object_item_provider_set(obj: Edje, func: Edje_Item_Provider_Cb | null): void {
  const guarded: Edje_Item_Provider_Cb = (edje, part, item) => {
    const provided = duringEdit(edje, () => whileProviding(edje, () => func?.(edje, part, item))) ?? null;
    notInside('an item provider', edje, provided);
    return provided;
  };
  c.raw_edje_object_item_provider_set(obj, typeof func === 'function' ? guarded : func);
}
