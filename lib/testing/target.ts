import * as check from '../../binding/runtime/checks';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { EvasObject, Item, Widget, Window } from '../generated/classes';
import * as c from '../generated/functions';

/** What the kit finds and acts on: a widget, any other object on a canvas, or a widget's item. */
export type Target = EvasObject | Item;

export const isItem = (target: Target): target is Item => isA(target, ClassId.Item);
export const isWidget = (target: Target): target is Widget => isA(target, ClassId.Widget);
export const isWindow = (target: unknown): target is Window => isA(target, ClassId.Window);

export function checkTarget(target: Target, site: string): Target {
  if (!isItem(target) && !isA(target, ClassId.EvasObject))
    check.wrongType(target, 'a widget, an item or an object on a canvas', site, 'the target');
  return check.object(target, isItem(target) ? ClassId.Item : ClassId.EvasObject, site, 'the target');
}

/** A target as the backend takes it. */
export const split = (target: Target): [object: EvasObject, item: Item | null] =>
  isItem(target) ? [c.elm_object_item_widget_get(target), target] : [target, null];

export const windowOf = (target: Target): Window | null => c.elm_win_get(split(target)[0]);

export const containerOf = (object: EvasObject): EvasObject | null =>
  c.elm_object_parent_widget_get(object) ?? c.evas_object_smart_parent_get(object);

export function isDisabled(target: Target): boolean {
  if (isItem(target)) return c.elm_object_item_disabled_get(target) || isDisabled(split(target)[0]);
  return isWidget(target) && c.elm_object_disabled_get(target);
}
