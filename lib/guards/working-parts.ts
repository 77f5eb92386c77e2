// Widgets that EFL builds into another, which goes on using them wherever they are moved.
import { isA, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Ctxpopup, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { refuseInternal } from './canvas';

const BUILT_OF_WIDGETS = [
  ...[ClassId.Calendar, ClassId.Clock, ClassId.Colorselector, ClassId.Combobox, ClassId.Datetime],
  ...[ClassId.FileselectorEntry, ClassId.Multibuttonentry, ClassId.Spinner],
];

/** The content of a ctxpopup that has items is the list that draws them. */
const isBuiltOfWidgets = (widget: Widget): boolean =>
  BUILT_OF_WIDGETS.some((id) => isA(widget, id)) ||
  (isA(widget, ClassId.Ctxpopup) && c.elm_ctxpopup_first_item_get(widget as Ctxpopup) !== null);

export function canGiveUp(site: string, widget: Widget, part: string | null): void {
  const content = isBuiltOfWidgets(widget) ? c.elm_object_part_content_get(widget, part) : null;
  if (content && !isMade(content)) refuseInternal(site);
}

const LENDS_PARTS = [...BUILT_OF_WIDGETS, ClassId.Fileselector, ClassId.Index, ClassId.Player];

/** Before a part gets new content, for which EFL would delete the old. */
export function keepWorkingPart(widget: Widget, part: string | null, content: EvasObject | null): void {
  if (!LENDS_PARTS.some((id) => isA(widget, id)) || backendName() !== 'native') return;
  const old = c.part_content(widget, part);
  if (old && old !== content && !isMade(old)) c.shelve_part(widget, part);
}

/** A file selector takes each row of its list for one of its files. */
export function notFileList(site: string, list: EvasObject): void {
  if (!isMade(list) && isA(c.elm_object_parent_widget_get(list), ClassId.Fileselector)) refuseInternal(site);
}
