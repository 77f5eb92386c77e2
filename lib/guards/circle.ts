import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA, isEnding } from '../../binding/runtime/handles';
import { CENTER_PART, CONTENT_PARTS, TEXT_PARTS } from '../extension/circle/menu-parts';
import { circleFeature } from '../extension/features';
import { ClassId } from '../generated/class-ids';
import type { CircleObject, EvasObject, RotaryItem, RotaryMenu } from '../generated/classes';
import * as c from '../generated/functions';

// Tizen's library ignores a name that it does not know, and reads it as -1 or null.
function oneOf(site: string, name: string, given: string, known: readonly string[]): void {
  if (!known.includes(given)) check.outOfRange(given, `one of '${known.join("', '")}'`, site, name);
}

function otherArcs(obj: CircleObject): string[] {
  if (isA(obj, ClassId.CircleSlider) || isA(obj, ClassId.CircleProgressbar)) return ['bg'];
  if (isA(obj, ClassId.CircleGenlist)) return ['vertical,scroll,bg'];
  return isA(obj, ClassId.CircleScroller)
    ? ['vertical,scroll,bg', 'horizontal,scroll,bar', 'horizontal,scroll,bg']
    : [];
}

export const knownArc = (site: string, obj: CircleObject, name: string): void =>
  oneOf(site, "the arc's name", name, ['default', ...otherArcs(obj)]);

export const rotaryTextPart = (site: string, part: string): void => oneOf(site, 'the part', part, TEXT_PARTS);

export const rotaryContentPart = (site: string, part: string): void =>
  oneOf(site, 'the part', part, CONTENT_PARTS);

export const rotaryColorPart = (site: string, part: string): void =>
  oneOf(site, 'the part', part, [...CONTENT_PARTS, ...TEXT_PARTS]);

export const rotaryCenterPart = (site: string, part: string): void =>
  oneOf(site, 'the part', part, [CENTER_PART]);

export function inRotaryMenu(site: string, menu: RotaryMenu, item: RotaryItem): void {
  if (!menu.items.includes(item)) throw new RangeError(`${site}: the item belongs to another widget`);
}

/** Whether it is a circle object that stands for its parent widget. */
export const servesWidget = (obj: EvasObject): boolean =>
  isA(obj, ClassId.CircleObject) &&
  [ClassId.CircleScroller, ClassId.CircleGenlist, ClassId.CircleSpinner, ClassId.CircleDatetime].some((id) =>
    isA(obj, id),
  );

/** The library leaves its callbacks on the widget, where they would go on using what it has freed. */
export function notTiedToWidget(site: string, obj: EvasObject): void {
  if (!servesWidget(obj) || circleFeature() === 'builtin') return;
  const widget = c.elm_object_parent_widget_get(obj);
  if (widget && !isEnding(widget)) {
    const problem =
      "Tizen's library can delete this circle object only with its widget; hide or disable it instead";
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: ${problem}`);
  }
}
