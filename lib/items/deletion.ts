import { callbacksRunning, insideCallback } from '../../binding/runtime/closures';
import { type Handle, isA, isEnding } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import { ClassId } from '../generated/class-ids';
import type { Hoversel, MenuItem, Naviframe } from '../generated/classes';
import * as c from '../generated/functions';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';
import { contentInUse, holdBusyContent } from '../guards/busy';
import { menuViews } from '../guards/menu';
import { stackOf } from '../navigation/page-stack';
import { callDepth, focusCallbacksRunning, isFilling, isFocusingItem, whileDrawing } from './activity';

// These widgets go on using an item after they have called back about it. So an item that is deleted
// from such a callback goes once EFL has returned.
const USED_AFTER_CALLBACK = [
  ClassId.DiskselectorItem,
  ClassId.FlipselectorItem,
  ClassId.GengridItem,
  ClassId.GenlistItem,
  ClassId.HoverselItem,
  ClassId.IndexItem,
  ClassId.ListItem,
  ClassId.MenuItem,
  ClassId.MultibuttonentryItem,
  ClassId.SegmentControlItem,
  ClassId.SlideshowItem,
  ClassId.ToolbarItem,
];

// These move the focus, and then go on with their items.
const MOVING_FOCUS = [ClassId.Menu, ClassId.Multibuttonentry, ClassId.Toolbar];

const isOpenHoversel = (widget: Handle): widget is Hoversel =>
  isA(widget, ClassId.Hoversel) && c.elm_hoversel_expanded_get(widget as Hoversel);

const holdsBusyMenuRow = (widget: Widget, items: readonly Item[]): boolean =>
  insideCallback() &&
  isA(widget, ClassId.Menu) &&
  backendName() === 'native' &&
  menuViews(items as MenuItem[]).some((view) => callbacksRunning(view) > 0 || contentInUse(view).length > 0);

/** Whether an item of a popup or a ctxpopup, which otherwise goes at once, would be used after its end. */
function isBusyChoice(widget: Widget): boolean {
  if (isA(widget, ClassId.Popup)) return isFilling(widget);
  const list =
    insideCallback() && isA(widget, ClassId.Ctxpopup) && c.elm_object_part_content_get(widget, null);
  return list ? isFilling(widget) || isFilling(list) || isFocusingItem(list) : false;
}

const inUse = (widget: Widget, items: readonly Item[]): boolean =>
  callDepth(widget) > 0 ||
  items.some((item) => callbacksRunning(item) > 0 || isEnding(item)) ||
  contentInUse(widget).length > 0 ||
  holdsBusyMenuRow(widget, items) ||
  (focusCallbacksRunning() > 0 && MOVING_FOCUS.some((id) => isA(widget, id))) ||
  isOpenHoversel(widget);

export function deleteLater(widget: Widget, items: readonly Item[]): void {
  process.nextTick(() => {
    if (isEnding(widget)) return;
    if (!isOpenHoversel(widget)) return items.forEach((item) => item.delete());
    // Its hover reads the chosen item until it has closed.
    const retry = (): void => {
      c.raw_evas_object_smart_callback_del(widget, 'dismissed', retry);
      deleteLater(widget, items);
    };
    c.raw_evas_object_smart_callback_add(widget, 'dismissed', retry);
    c.elm_hoversel_hover_end(widget);
  });
}

/** Calls `remove` now, or deletes the item as soon as that is safe. */
export function deleteItem(item: Item, remove: () => void): void {
  if (isEnding(item)) return;
  const widget = c.item_widget(item);
  if (!USED_AFTER_CALLBACK.some((id) => isA(item, id))) {
    if (widget && isBusyChoice(widget)) return deleteLater(widget, [item]);
    if (widget) holdBusyContent(widget);
    if (!widget || !isA(widget, ClassId.Naviframe)) return remove();
    const stack = stackOf(widget as Naviframe);
    return stack.isInterrupted ? deleteLater(widget, [item]) : stack.change(remove);
  }
  if (!widget || isEnding(widget)) return;
  if (inUse(widget, [item])) deleteLater(widget, [item]);
  else whileDrawing(widget, remove);
}

/** Calls `clear` now, or deletes `items`, and not those that are added meanwhile, as soon as that is safe. */
export function clearItems(widget: Widget, items: readonly Item[], clear: () => void): void {
  if (inUse(widget, items)) deleteLater(widget, items);
  else whileDrawing(widget, clear);
}
