import * as check from '../../binding/runtime/checks';
import { attached, isLive } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Textblock, TextblockStyle } from '../generated/classes';
import * as c from '../generated/functions';

// Asking Evas could give a style that Edje owns, or one that was deleted, and either is freed without notice.
const stylesOf = /* @__PURE__ */ attached((): Record<'base' | 'user', TextblockStyle | null> => ({
  base: null,
  user: null,
}));

function styleOf(obj: Textblock, layer: 'base' | 'user', site: string): TextblockStyle | null {
  const style = stylesOf(check.object(obj, ClassId.Textblock, site, 'obj'))[layer];
  return style && isLive(style) ? style : null;
}

export function evas_object_textblock_style_set(obj: Textblock, ts: TextblockStyle | null): void {
  c.raw_evas_object_textblock_style_set(obj, ts);
  stylesOf(obj).base = ts;
}

/** The style that the program set, unless it has freed it. */
export function evas_object_textblock_style_get(obj: Textblock): TextblockStyle | null {
  return styleOf(obj, 'base', 'evas_object_textblock_style_get');
}

export function evas_object_textblock_style_user_push(obj: Textblock, ts: TextblockStyle): void {
  c.raw_evas_object_textblock_style_user_push(obj, ts);
  stylesOf(obj).user = ts;
}

export function evas_object_textblock_style_user_peek(obj: Textblock): TextblockStyle | null {
  return styleOf(obj, 'user', 'evas_object_textblock_style_user_peek');
}

export function evas_object_textblock_style_user_pop(obj: Textblock): void {
  c.raw_evas_object_textblock_style_user_pop(obj);
  stylesOf(obj).user = null;
}
