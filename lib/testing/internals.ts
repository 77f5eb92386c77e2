import { isA, madeObjects } from '../../binding/runtime/handles';
import { openWindows } from '../custom/window';
import { ClassId } from '../generated/class-ids';
import type { EvasObject, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { containerOf, type Target } from './target';
import { isShown, nearestMade } from './tree';

const WITH_TEXT = [ClassId.Button, ClassId.Check, ClassId.Radio, ClassId.Label, ClassId.Entry];

/** These two draw their items with other widgets, which would repeat each text. */
function drawsAnItem(widget: Widget): boolean {
  for (let at: EvasObject | null = containerOf(widget); at; at = containerOf(at)) {
    if (isA(at, ClassId.Hoversel) || (isA(at, ClassId.Ctxpopup) && isA(widget, ClassId.List))) return true;
    if (madeObjects.has(at)) break;
  }
  return false;
}

/** What those targets have made for themselves and show with a text: a file selector's buttons and rows, say. */
export function shownInternals(owners: readonly Target[]): Target[] {
  const known = new Set<Target | null>(owners);
  return [...openWindows]
    .flatMap((win) => c.testing_inner_widgets(win))
    .filter((widget) => !madeObjects.has(widget) && known.has(nearestMade(widget)) && !drawsAnItem(widget))
    .flatMap((widget) => [
      ...(WITH_TEXT.some((classId) => isA(widget, classId)) ? [widget] : []),
      ...c.testing_items(widget, null),
    ])
    .filter(isShown);
}
