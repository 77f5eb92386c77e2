import { attached } from '../../binding/runtime/handles';
import type { VgRadialGradient } from '../generated/classes';
import * as c from '../generated/functions';

// Evas crashes on a focal point outside the circle, and the three may be set in any order.
// So the point that was asked for is kept here, and Evas gets the nearest one that it can draw.

const MAX_SHARE_OF_RADIUS = 0.95;

const wantedFocal = /* @__PURE__ */ attached(() => ({ x: 0, y: 0 }));

function placeFocal(obj: VgRadialGradient): void {
  const [x, y] = c.evas_vg_gradient_radial_center_get(obj);
  const wanted = wantedFocal(obj);
  const [dx, dy] = [(wanted.x || x) - x, (wanted.y || y) - y];
  const limit = c.evas_vg_gradient_radial_radius_get(obj) * MAX_SHARE_OF_RADIUS;
  const distance = Math.hypot(dx, dy);
  const share = distance > limit ? limit / distance : 1;
  c.raw_evas_vg_gradient_radial_focal_set(obj, x + dx * share, y + dy * share);
}

export function evas_vg_gradient_radial_center_set(obj: VgRadialGradient, x: number, y: number): void {
  c.raw_evas_vg_gradient_radial_center_set(obj, x, y);
  placeFocal(obj);
}

export function evas_vg_gradient_radial_radius_set(obj: VgRadialGradient, r: number): void {
  c.raw_evas_vg_gradient_radial_radius_set(obj, r);
  placeFocal(obj);
}

export function evas_vg_gradient_radial_focal_set(obj: VgRadialGradient, x: number, y: number): void {
  c.raw_evas_vg_gradient_radial_focal_set(obj, x, y);
  Object.assign(wantedFocal(obj), { x, y });
  placeFocal(obj);
}

export function evas_vg_gradient_radial_focal_get(obj: VgRadialGradient): [x: number, y: number] {
  // For its checks.
  c.raw_evas_vg_gradient_radial_focal_get(obj);
  const { x, y } = wantedFocal(obj);
  return [x, y];
}
