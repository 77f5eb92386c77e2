import type { Vg, VgShape, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import type { Color } from '../../views/color';
import { type Area, ifDrawn, workingPart } from './support';

/** Round widgets are measured on a screen of this many pixels each way, and scaled to their room. */
export const DIAL = 360;

/** Degrees run clockwise from twelve o'clock. The point is measured from the middle. */
export function onDial(radius: number, degrees: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [radius * Math.sin(radians), -radius * Math.cos(radians)];
}

export function premultiplied([r, g, b, a]: Color, opacity = 1): Color {
  const alpha = a * opacity;
  return [(r * alpha) / 255, (g * alpha) / 255, (b * alpha) / 255, alpha];
}

export interface Stroke {
  radius: number;
  width: number;
  /** Premultiplied. */
  color: Color;
}

/** Draws a picture from scratch each time, with shapes that it keeps for the next. Colours are premultiplied. */
export class Pen {
  readonly vg: Vg;
  readonly #shapes: VgShape[] = [];
  #used = 0;
  #scale = 1;
  #middle = 0;

  constructor(owner: Widget) {
    this.vg = workingPart(c.evas_object_vg_add(owner.canvas));
    c.evas_object_pass_events_set(this.vg, true);
    c.evas_object_show(this.vg);
  }

  /** @param side Of the square that the dial fills, in pixels. */
  draw(side: number, picture: () => void): void {
    [this.#used, this.#scale, this.#middle] = [0, side / DIAL, side / 2];
    if (side > 0) ifDrawn(picture);
    for (const spare of this.#shapes.splice(this.#used)) spare.delete();
  }

  arc({ radius, width, color }: Stroke, from: number, sweep: number, rounded: boolean): void {
    if (sweep <= 0 || radius <= 0 || color[3] < 1) return;
    const shape = this.#stroked(width, color, rounded);
    const [reach, middle] = [radius * this.#scale, this.#middle];
    if (sweep >= 360) return c.evas_vg_shape_append_circle(shape, middle, middle, reach);
    const corner = middle - reach;
    c.evas_vg_shape_append_arc(shape, corner, corner, 2 * reach, 2 * reach, 90 - (from % 360), -sweep);
  }

  /** Marks spread evenly round the dial. `width` is their length. */
  ticks({ radius, width, color }: Stroke, count: number): void {
    const shape = this.#stroked(2, color, true);
    for (let tick = 0; tick < count; tick++) {
      const end = (offset: number) => this.#pixel(onDial(radius + offset, (360 * tick) / count));
      c.evas_vg_shape_append_move_to(shape, ...end(-width / 2));
      c.evas_vg_shape_append_line_to(shape, ...end(width / 2));
    }
  }

  disc(center: [x: number, y: number], radius: number, color: Color): void {
    c.evas_vg_shape_append_circle(this.#filled(color), ...this.#pixel(center), radius * this.#scale);
  }

  /** In pixels, not on the dial. */
  capsule([x, y, width, height]: Area, color: Color): void {
    c.evas_vg_shape_append_rect(this.#filled(color), x, y, width, height, height / 2, height / 2);
  }

  #pixel([x, y]: [number, number]): [number, number] {
    return [this.#middle + x * this.#scale, this.#middle + y * this.#scale];
  }

  #filled(color: Color): VgShape {
    const shape = (this.#shapes[this.#used++] ??= workingPart(
      c.evas_vg_shape_add(workingPart(this.vg.root)),
    ));
    c.evas_vg_shape_reset(shape);
    c.evas_vg_shape_stroke_width_set(shape, 0);
    c.evas_vg_node_color_set(shape, ...color);
    return shape;
  }

  #stroked(width: number, color: Color, rounded: boolean): VgShape {
    const shape = this.#filled([0, 0, 0, 0]);
    c.evas_vg_shape_stroke_width_set(shape, Math.min(1024, Math.min(DIAL, width) * this.#scale));
    c.evas_vg_shape_stroke_color_set(shape, ...color);
    c.evas_vg_shape_stroke_cap_set(shape, rounded ? c.EVAS_VG_CAP_ROUND : c.EVAS_VG_CAP_BUTT);
    return shape;
  }
}
