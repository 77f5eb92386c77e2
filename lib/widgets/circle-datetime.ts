import { isA } from '../../binding/runtime/handles';
import { circles } from '../extension/circle/circle';
import { chosenFields, turnedField } from '../extension/circle/datetime';
import type { Elm_Datetime_Field_Type } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { DatetimeField } from '../generated/class-types';
import type { Datetime, Radio } from '../generated/classes';
import { CircleDatetimeBase } from '../generated/classes/circle-datetime';
import { Elm_Datetime_Field_Type_values as fields } from '../generated/enums';
import * as c from '../generated/functions';

/** Tizen's datetime has a group of radios for its fields, which its library reads the choice from. */
function radioOf(circle: CircleDatetime): Radio | null {
  const part = circle.parent?.getPartContent('field0');
  return isA(part, ClassId.Radio) ? (part as Radio) : null;
}

/**
 * Lets rotation step one field of a datetime, and marks its value on the rim. The datetime sends `'changed'`.
 *
 * @example
 * new CircleDatetime(new Datetime(parent, { format: '%H:%M' }), { field: 'minute' });
 */
export class CircleDatetime extends CircleDatetimeBase {
  /** The field that rotation changes: the first, until you or the user's click choose another. */
  get field(): DatetimeField {
    const builtin = circles.get(this);
    if (builtin) return fields.toClass(turnedField(this, builtin.widget as Datetime));
    const radio = radioOf(this);
    return fields.toClass((radio ? c.elm_radio_value_get(radio) : 0) as Elm_Datetime_Field_Type);
  }

  set field(name: DatetimeField) {
    const field = fields.toC(name, 'CircleDatetime.field');
    const radio = radioOf(this);
    chosenFields.set(this, field);
    circles.get(this)?.refresh();
    if (!radio) return;
    c.elm_radio_value_set(radio, field);
    c.evas_object_smart_callback_call(radio, 'changed');
  }
}
