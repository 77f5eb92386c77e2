// Slider, Spinner and Progressbar: a value within limits.
import type { Functions } from '../core/functions';
import { Transition } from '../core/loop';
import { keep, kept } from '../core/properties';
import { clamp } from '../core/thing';
import type { KeyPress } from '../input/events';
import { Widget } from './widget';

type Range = [min: number, max: number];

abstract class Ranged extends Widget {
  readonly #rest = new Transition(this);

  get #prefix(): string {
    return `elm_${this.kind.toLowerCase()}_`;
  }

  setting<Value = number>(name: string): Value {
    return kept<Value>(this, this.#prefix + name);
  }

  get range(): Range {
    return this.setting('min_max');
  }

  get value(): number {
    return this.setting('value');
  }

  set value(value: number) {
    keep(this, `${this.#prefix}value`, clamp(value, ...this.range));
  }

  setRange(range: Range): void {
    const { value } = this;
    keep(this, `${this.#prefix}min_max`, range);
    this.value = value;
  }

  /** Moves the value as the user would. */
  protected change(value: number, announce = (): void => {}): void {
    const old = this.value;
    this.value = value;
    if (this.value === old) return;
    announce();
    this.emit('changed');
    this.#rest.start(() => this.emit('delay,changed'));
  }
}

class Slider extends Ranged {
  override onKey({ keyname }: KeyPress): boolean {
    const keys = this.setting<boolean>('horizontal') ? ['Left', 'Right'] : ['Up', 'Down'];
    const direction = [-1, 1][keys.indexOf(keyname)];
    if (!direction) return false;
    const [min, max] = this.range;
    const step = this.setting('step') * (max - min) * (this.setting<boolean>('inverted') ? -1 : 1);
    this.change(this.value + direction * step);
    return true;
  }
}

class Spinner extends Ranged {
  /** Rounds down to a multiple of `round`, counted from `base`. */
  rounded(value: number, toNearest: boolean): number {
    const [round, base] = [this.setting('round'), this.setting('base')];
    if (round <= 0) return value;
    return (
      base + Math.trunc(Math.trunc(value - base + (toNearest ? Math.trunc(round / 2) : 0)) / round) * round
    );
  }

  stepBy(direction: number): void {
    const [min, max] = this.range;
    let value = this.rounded(this.value + direction * this.setting('step'), false);
    if (this.setting<boolean>('wrap')) value = value < min ? max : value > max ? min : value;
    this.change(value, () => {
      if (this.value === min) this.emit('min,reached');
      else if (this.value === max) this.emit('max,reached');
    });
  }

  override onWheel(z: number): boolean {
    this.stepBy(z < 0 ? 1 : -1);
    return true;
  }
}

const setRange = (widget: Ranged, ...range: Range): void => widget.setRange(range);

function setProgress(bar: Widget, value: number): void {
  const clamped = clamp(value, 0, 1);
  if (clamped === kept(bar, 'elm_progressbar_value')) return;
  keep(bar, 'elm_progressbar_value', clamped);
  bar.emit('changed');
}

const specialKey = (value: number): string => `special ${value}`;

export const rangeFunctions: Functions = {
  elm_slider_add: (parent: Widget) => new Slider('Slider', parent),
  elm_slider_value_set: (slider: Slider, value) => void (slider.value = value),
  elm_slider_min_max_set: setRange,
  elm_spinner_add: (parent: Widget) => new Spinner('Spinner', parent),
  elm_spinner_value_set(spinner: Spinner, value) {
    if (value !== spinner.value) spinner.value = spinner.rounded(value, true);
  },
  elm_spinner_min_max_set: setRange,
  elm_spinner_special_value_add: (spinner: Spinner, value, label) => keep(spinner, specialKey(value), label),
  elm_spinner_special_value_del: (spinner: Spinner, value) => keep(spinner, specialKey(value), null),
  elm_spinner_special_value_get: (spinner: Spinner, value) =>
    (spinner.values?.get(specialKey(value)) as string | undefined) ?? null,
  elm_progressbar_value_set: setProgress,
  elm_progressbar_pulse: (bar: Widget, on) =>
    keep(bar, 'pulsing', on && kept<boolean>(bar, 'elm_progressbar_pulse')),
  elm_progressbar_is_pulsing_get: (bar: Widget) => bar.values?.get('pulsing') === true,
};
