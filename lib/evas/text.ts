import { setUp } from '../core/hooks';
import type { Evas_Text_Style_Type } from '../generated/c-types';
import type { TextEffect } from '../generated/class-types';
import { TextBase } from '../generated/classes/text';
import { Evas_Text_Style_Type_values as effects } from '../generated/enums';
import * as c from '../generated/functions';

/** The higher bits of a style are the shadow's direction. */
const EFFECT_BITS = 0xf;

/**
 * One line of plain text in one font, which sizes itself. `Label` is the widget.
 *
 * @example
 * new Text(win, { text: '12:30', font: ['Sans:style=Bold', 32], position: [20, 20] });
 */
export class Text extends TextBase {
  /** @internal */
  override [setUp](): void {
    // With no font, Evas draws nothing.
    this.font = ['Sans', 14];
  }

  /** Drawn in `shadowColor`, `outlineColor` or the glow colours. */
  get effect(): TextEffect {
    return effects.toClass((c.evas_object_text_style_get(this) & EFFECT_BITS) as Evas_Text_Style_Type);
  }

  set effect(effect: TextEffect) {
    const direction = c.evas_object_text_style_get(this) & ~EFFECT_BITS;
    c.evas_object_text_style_set(this, effects.toC(effect, 'Text.effect') | direction);
  }
}
