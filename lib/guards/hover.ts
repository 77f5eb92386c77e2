import { EflError } from '../../binding/runtime/errors';
import { attached, isA, isEnding } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';

const smartSlot = /* @__PURE__ */ attached((): { content: EvasObject | null } => ({ content: null }));

const isSmartSlot = (widget: Widget, part: string | null): boolean =>
  part === 'smart' && isA(widget, ClassId.Hover);

export function noteSmartContent(widget: Widget, part: string | null, content: EvasObject | null): void {
  if (isSmartSlot(widget, part)) smartSlot(widget).content = content;
}

/** A hover follows NULL when asked for 'smart' content that it does not have. */
export function smartSlotFilled(site: string, widget: Widget, part: string | null): void {
  if (!isSmartSlot(widget, part)) return;
  const { content } = smartSlot(widget);
  if (!content || isEnding(content) || c.elm_object_parent_widget_get(content) !== widget)
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: this hover has no 'smart' content`);
}
