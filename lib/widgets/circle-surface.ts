import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { create } from '../core/hooks';
import { ClassId } from '../generated/class-ids';
import type { Conformant, Layout, Naviframe } from '../generated/classes';
import { CircleSurfaceBase } from '../generated/classes/circle-surface';
import * as c from '../generated/functions';

type Owner = Conformant | Layout | Naviframe;

function addSurface(owner: Owner): CircleSurface | null {
  if (isA(owner, ClassId.Conformant)) return c.eext_circle_surface_conformant_add(owner as Conformant);
  if (isA(owner, ClassId.Naviframe)) return c.eext_circle_surface_naviframe_add(owner as Naviframe);
  if (isA(owner, ClassId.Layout)) return c.eext_circle_surface_layout_add(owner as Layout);
  return check.wrongType(owner, 'a Conformant, a Layout or a Naviframe', 'CircleSurface', 'owner');
}

/**
 * One picture for all the circle objects that are made inside a widget from now on. They then fill that
 * widget, or their page of it, whatever their parents. It goes with the widget.
 *
 * @example
 * const nav = new Naviframe(win);
 * new CircleSurface(nav);
 */
export class CircleSurface extends CircleSurfaceBase {
  constructor(owner: Conformant | Layout | Naviframe) {
    super(owner);
  }

  /** @internal */
  static override [create](owner: Owner): CircleSurface {
    const surface = addSurface(owner);
    if (surface) return surface;
    throw new EflError(
      'ERR_EFL_FAILED',
      "CircleSurface: the theme lacks the circle style that Tizen's library needs",
    );
  }
}
