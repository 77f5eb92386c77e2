import type { Elm_Datetime_Field_Type as Field, tm } from '../../generated/c-types';
import type { CircleSurface, Datetime, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { localDate } from '../../views/local-date';
import { watchEvent } from './listening';
import { makeMarker } from './marker';
import { Models } from './support';

/** By `Elm_Datetime_Field_Type`: the member of `tm`, and the letters that show it in a format. */
const FIELDS = [
  ['tm_year', 'Yy'],
  ['tm_mon', 'mbBh'],
  ['tm_mday', 'de'],
  ['tm_hour', 'IHkl'],
  ['tm_min', 'M'],
  ['tm_hour', 'pP'],
] as const;
const SHORTHANDS: Record<string, string> = { D: 'mdy', F: 'Ymd', r: 'IMp', R: 'HM', T: 'HM' };
const YEARS_PER_TURN = 50;

/** The field that rotation changes, once one has been chosen. */
export const chosenFields = /* @__PURE__ */ new Models<Field>();

const timeOf = (datetime: Datetime): tm => c.elm_datetime_value_get(datetime)[1];

const daysInMonth = (time: tm): number =>
  localDate.toClass({ ...time, tm_mon: time.tm_mon + 1, tm_mday: 0 }).getDate();

/** In the order of its format. */
function fieldsOf(datetime: Datetime): Field[] {
  const conversions = (c.elm_datetime_format_get(datetime) ?? '').matchAll(/%[-_0^#EO]*(.)/g);
  const letters = [...conversions].flatMap(([, letter = '']) => [...(SHORTHANDS[letter] ?? letter)]);
  const fields = letters.map((letter) => FIELDS.findIndex(([, known]) => known.includes(letter)));
  return [...new Set(fields)].filter((field) => field >= 0) as Field[];
}

export function turnedField(circle: Widget, datetime: Datetime): Field {
  const isVisible = (field: Field) => c.elm_datetime_field_visible_get(datetime, field);
  return chosenFields.get(circle) ?? fieldsOf(datetime).find(isVisible) ?? c.ELM_DATETIME_YEAR;
}

function placeOnRim(time: tm, field: Field): [place: number, places: number] {
  if (field === c.ELM_DATETIME_YEAR) return [(time.tm_year + 1900) % YEARS_PER_TURN, YEARS_PER_TURN];
  if (field === c.ELM_DATETIME_DATE) return [time.tm_mday - 1, daysInMonth(time)];
  return [time[FIELDS[field][0]], field === c.ELM_DATETIME_MINUTE ? 60 : 12];
}

/** A field wraps within its limits, and carries nothing into the next. */
function stepped(datetime: Datetime, field: Field, delta: number): tm {
  const time = timeOf(datetime);
  if (field === c.ELM_DATETIME_AMPM) return { ...time, tm_hour: (time.tm_hour + 12) % 24 };
  const [member] = FIELDS[field];
  const [min, limit] = c.elm_datetime_field_limit_get(datetime, field);
  const max = field === c.ELM_DATETIME_DATE ? Math.min(limit, daysInMonth(time)) : limit;
  const wanted = time[member] + delta;
  time[member] = wanted > max ? min : wanted < min ? max : wanted;
  return { ...time, tm_mday: Math.min(time.tm_mday, daysInMonth(time)), tm_isdst: -1 };
}

export function makeCircleDatetime(datetime: Datetime, surface: CircleSurface | null): Widget {
  const circle = makeMarker(datetime, surface, {
    read() {
      const [place, places] = placeOnRim(timeOf(datetime), turnedField(circle.host, datetime));
      return [(360 * place) / places, places];
    },
    step(delta) {
      const before = JSON.stringify(timeOf(datetime));
      c.elm_datetime_value_set(datetime, stepped(datetime, turnedField(circle.host, datetime), delta));
      return !datetime.deleted && JSON.stringify(timeOf(datetime)) !== before;
    },
  });
  const host: Widget = circle.host;
  fieldsOf(datetime).forEach((field, place) => {
    const part = c.elm_object_part_content_get(datetime, `elm.field${place}`);
    if (part) watchEvent(host, part, c.EVAS_CALLBACK_MOUSE_DOWN, () => chosenFields.set(host, field));
  });
  return host;
}
