import type { Color } from '../../views/color';
import { clamp } from './support';

export type Range = [min: number, max: number];

/** Where `position` in one range falls in another. */
function convert(position: number, [min, max]: Range, [low, high]: Range): number {
  return min === max ? low : clamp(low + ((position - min) * (high - low)) / (max - min), low, high);
}

/** One arc of a circle object, with the defaults and clamping of Tizen's library. */
export class ArcModel {
  value = 0;
  range: Range = [0, 360];
  angle = 0;
  angleRange: Range = [0, 360];
  angleOffset = 0;
  lineWidth = 8;
  radius = 176;
  color: Color = [102, 179, 230, 255];
  /** What it shows in place of `color` while it is disabled. */
  disabledColor?: Color;
  dimmed = false;
  opacity = 1;

  constructor(start: Partial<ArcModel>) {
    Object.assign(this, start);
  }

  get shownColor(): Color {
    return (this.dimmed && this.disabledColor) || this.color;
  }

  setValue(value: number): void {
    if (value === this.value) return;
    this.value = clamp(value, ...this.range);
    this.angle = convert(this.value, this.range, this.angleRange);
  }

  setRange(min: number, max: number): void {
    if (min === this.range[0] && max === this.range[1]) return;
    this.range = [min, max];
    this.value = clamp(this.value, min, max);
    this.angle = convert(this.value, this.range, this.angleRange);
  }

  setAngle(angle: number): void {
    if (angle !== this.angle) this.#moveEnd(clamp(angle, ...this.angleRange));
  }

  /** As in the library, an angle that the new range allows goes back to 0. */
  setAngleRange(min: number, max: number): void {
    if (min === this.angleRange[0] && max === this.angleRange[1]) return;
    this.angleRange = [min, max];
    const allowed = clamp(this.angle, min, max);
    this.#moveEnd(allowed === this.angle ? 0 : allowed);
  }

  setColor(color: Color): void {
    this.color = color.map((channel) => clamp(channel, 0, 255)) as Color;
    this.dimmed = false;
  }

  #moveEnd(angle: number): void {
    if (angle === this.angle) return;
    this.angle = angle;
    this.value = convert(angle, this.angleRange, this.range);
  }
}

/** A blue bar and its fainter track, which are grey while disabled. */
export const barArc = (start: Partial<ArcModel> = {}): ArcModel =>
  new ArcModel({ color: [0, 148, 255, 255], disabledColor: [45, 45, 45, 255], ...start });

export function trackArc(sweep: number, start: Partial<ArcModel> = {}): ArcModel {
  return barArc({
    color: [0, 148, 255, 63],
    disabledColor: [45, 45, 45, 63],
    angle: sweep,
    value: sweep,
    ...start,
  });
}
