// The filters and other callbacks that Edje runs while it edits a text.
import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import type { Edje } from '../evas/edje';
import type {
  Edje_Item_Provider_Cb,
  Edje_Markup_Filter_Cb,
  Edje_Text_Change_Cb,
  Edje_Text_Filter_Cb,
} from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { whileProviding } from '../guards/busy';
import { duringEdit } from '../guards/edje';
import { notInside } from '../guards/tree';
import { groupKey, joinGroup, leaveGroup } from './callback-groups';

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
  const key = groupKey('edje_object_text_insert_filter_callback_add', obj, ClassId.Edje, func, { part });
  joinGroup(obj, key, func, (current) => {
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
  const key = groupKey('edje_object_text_markup_filter_callback_add', obj, ClassId.Edje, func, { part });
  joinGroup(obj, key, func, (current) => {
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
  leaveGroup(
    obj,
    groupKey('edje_object_text_insert_filter_callback_del', obj, ClassId.Edje, func, { part }),
    func,
  );
}

export function edje_object_text_markup_filter_callback_del(
  obj: Edje,
  part: string,
  func: Edje_Markup_Filter_Cb,
): void {
  leaveGroup(
    obj,
    groupKey('edje_object_text_markup_filter_callback_del', obj, ClassId.Edje, func, { part }),
    func,
  );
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
