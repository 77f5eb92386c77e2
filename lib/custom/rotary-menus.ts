import { reclass, release } from '../../binding/runtime/handles';
import { floatOver } from '../extension/circle/float';
import { hear } from '../extension/circle/listening';
import { rotaryMenuFeature } from '../extension/features';
import { coverRotation, uncoverRotation } from '../extension/follow';
import { addRotaryCallback, usesSystemRotary } from '../extension/rotation';
import { ClassId } from '../generated/class-ids';
import type { MoreOption, RotarySelector, Widget } from '../generated/classes';
import * as c from '../generated/functions';

function addMenu(classId: number, add: (parent: Widget) => Widget, parent: Widget): Widget {
  if (rotaryMenuFeature() === 'system') usesSystemRotary();
  const menu = add(parent);
  reclass(menu, classId);
  floatOver(menu, parent, parent);
  return menu;
}

export const eext_rotary_selector_add = (parent: Widget): RotarySelector =>
  addMenu(ClassId.RotarySelector, c.raw_eext_rotary_selector_add, parent) as RotarySelector;

export function eext_more_option_add(parent: Widget): MoreOption {
  const more = addMenu(ClassId.MoreOption, c.raw_eext_more_option_add, parent) as MoreOption;
  // Rotation would otherwise go on to the parent, which may be the very list that is covered.
  const holdBack = (): boolean => !c.eext_more_option_opened_get(more);
  addRotaryCallback(more, c.EEXT_CALLBACK_PRIORITY_AFTER, holdBack);
  if (rotaryMenuFeature() === 'system') {
    hear(more, more, 'more,option,opened', () => coverRotation(more));
    hear(more, more, 'more,option,closed', () => uncoverRotation(more));
  }
  return more;
}

// The library frees the items without notice.

export function eext_rotary_selector_items_clear(obj: RotarySelector): void {
  const items = c.eext_rotary_selector_items_get(obj);
  c.raw_eext_rotary_selector_items_clear(obj);
  items.forEach(release);
}

export function eext_more_option_items_clear(obj: MoreOption): void {
  const items = c.eext_more_option_items_get(obj);
  c.raw_eext_more_option_items_clear(obj);
  items.forEach(release);
}
