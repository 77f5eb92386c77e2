import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';

export function smartSlotFilled(site: string, widget: Widget, part: string | null): void {
  if (part === 'smart' && isA(widget, ClassId.Hover) && !c.part_content(widget, part))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: this hover has no 'smart' content`);
}
