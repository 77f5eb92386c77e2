import * as check from '../../binding/runtime/checks';
import { assignProps, type Props } from '../core/construct';
import * as c from '../generated/functions';
import type { Color } from '../views/color';
import type { CircleObject } from './circle-object';

export type CircleArcName =
  'default' | 'bg' | 'vertical,scroll,bg' | 'horizontal,scroll,bar' | 'horizontal,scroll,bg';

/**
 * One named arc of a circle object, with the properties that the object has for its main one.
 *
 * @example
 * new CircleSlider(parent).arc('bg').set({ color: [255, 255, 255, 40], lineWidth: 2 });
 */
export class CircleArc {
  /** @internal */
  constructor(
    readonly circle: CircleObject,
    readonly name: CircleArcName,
  ) {}

  /** Sets several properties, in the order given. */
  set(props: Props<CircleArc>): this {
    assignProps(this, props);
    return this;
  }

  get value(): number {
    return c.eext_circle_object_item_value_get(this.circle, this.name);
  }

  set value(value: number) {
    c.eext_circle_object_item_value_set(this.circle, this.name, value);
  }

  get angle(): number {
    return c.eext_circle_object_item_angle_get(this.circle, this.name);
  }

  set angle(angle: number) {
    c.eext_circle_object_item_angle_set(this.circle, this.name, angle);
  }

  get angleOffset(): number {
    return c.eext_circle_object_item_angle_offset_get(this.circle, this.name);
  }

  set angleOffset(angleOffset: number) {
    c.eext_circle_object_item_angle_offset_set(this.circle, this.name, angleOffset);
  }

  get lineWidth(): number {
    return c.eext_circle_object_item_line_width_get(this.circle, this.name);
  }

  set lineWidth(lineWidth: number) {
    c.eext_circle_object_item_line_width_set(this.circle, this.name, lineWidth);
  }

  get radius(): number {
    return c.eext_circle_object_item_radius_get(this.circle, this.name);
  }

  set radius(radius: number) {
    c.eext_circle_object_item_radius_set(this.circle, this.name, radius);
  }

  get range(): [min: number, max: number] {
    return c.eext_circle_object_item_value_min_max_get(this.circle, this.name);
  }

  set range(range: readonly [min: number, max: number]) {
    check.tuple(range, 2, 'CircleArc.range');
    c.eext_circle_object_item_value_min_max_set(this.circle, this.name, ...range);
  }

  get angleRange(): [min: number, max: number] {
    return c.eext_circle_object_item_angle_min_max_get(this.circle, this.name);
  }

  set angleRange(angles: readonly [min: number, max: number]) {
    check.tuple(angles, 2, 'CircleArc.angleRange');
    const { value, range } = this;
    c.eext_circle_object_item_angle_min_max_set(this.circle, this.name, ...angles);
    // That has lost the value.
    const share = range[0] === range[1] ? 0 : (value - range[0]) / (range[1] - range[0]);
    this.angle = angles[0] + share * (angles[1] - angles[0]);
    this.value = value;
  }

  get color(): Color {
    return c.eext_circle_object_item_color_get(this.circle, this.name);
  }

  set color(color: Readonly<Color>) {
    check.tuple(color, 4, 'CircleArc.color');
    c.eext_circle_object_item_color_set(this.circle, this.name, ...color);
  }
}
