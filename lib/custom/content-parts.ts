import * as check from '../../binding/runtime/checks';
import { BUTTON_PARTS, floaters } from '../extension/circle/floating-button';
import { ClassId } from '../generated/class-ids';
import type { EvasObject, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { notInside } from '../guards/tree';

// A floating button takes its buttons as content parts, which EFL knows nothing of in the builtin one.

const floaterWith = (obj: Widget, part: string | null) =>
  BUTTON_PARTS.includes(part) && !obj?.deleted ? floaters.get(obj) : undefined;

export function elm_object_part_content_set(
  obj: Widget,
  part: string | null,
  content: EvasObject | null,
): void {
  const site = 'elm_object_part_content_set';
  const floater = floaterWith(obj, part);
  if (!floater) return c.raw_elm_object_part_content_set(obj, part, content);
  check.optionalHandle(content, ClassId.EvasObject, site, 'content');
  notInside(site, obj, content);
  floater.setButton(part as string, content ?? null);
}

export function elm_object_part_content_get(obj: Widget, part: string | null): EvasObject | null {
  const floater = floaterWith(obj, part);
  return floater ? floater.button(part as string) : c.raw_elm_object_part_content_get(obj, part);
}

export function elm_object_part_content_unset(obj: Widget, part: string | null): EvasObject | null {
  const floater = floaterWith(obj, part);
  return floater ? floater.unsetButton(part as string) : c.raw_elm_object_part_content_unset(obj, part);
}
