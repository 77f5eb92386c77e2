import { markupToText } from 'node-efl';
import * as c from 'node-efl/c';
import { click, settle, waitFor } from 'node-efl/testing';

const PRIMITIVES = ['rectangle', 'image', 'vectors', 'line', 'polygon', 'textgrid'];
const READERS = {
  text: c.evas_object_text_text_get,
  textblock: (object) => markupToText(c.evas_object_textblock_text_markup_get(object) ?? ''),
};

const isDrawn = (object) => object === null || (object.visible && isDrawn(c.evas_object_clip_get(object)));

function textObjectsIn(object) {
  const type = c.evas_object_type_get(object);
  if (!isDrawn(object) || PRIMITIVES.includes(type)) return [];
  if (type in READERS) return [{ object, type, text: READERS[type](object) }];
  return c.evas_object_smart_members_get(object).flatMap(textObjectsIn);
}

function textObjectsOn(win) {
  const found = [];
  let object = c.evas_object_bottom_get(c.evas_object_evas_get(win));
  for (; object; object = c.evas_object_above_get(object)) found.push(...textObjectsIn(object));
  return found;
}

const textsOf = (found) => found.map(({ text }) => text).filter(Boolean);

/** What the Evas objects that draw a widget really show, whatever its getters say. */
export const shownTexts = (object) => textsOf(textObjectsIn(object));

/** The same for all of a window's canvas, overlays included, or for its objects of one Evas type. */
export const textsOn = (win, only) =>
  textsOf(textObjectsOn(win).filter(({ type }) => type === (only ?? type)));

/** Clicks where `text` is drawn, even by a widget that EFL made for itself. */
export async function clickShown(win, text) {
  const find = () => textObjectsOn(win).findLast((each) => each.text === text)?.object;
  await waitFor(find);
  await settle();
  const [x, y, w, h] = c.evas_object_geometry_get(find());
  await click(win, { position: [x + w / 2, y + h / 2], force: true });
}
