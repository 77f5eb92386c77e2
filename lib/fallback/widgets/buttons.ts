// Button, Check and Radio.
import type { Functions } from '../core/functions';
import { later } from '../core/loop';
import { keep, kept } from '../core/properties';
import { remove } from '../core/thing';
import type { KeyPress } from '../input/events';
import { Widget } from './widget';

export const isActivationKey = ({ keyname }: KeyPress): boolean =>
  ['Return', 'KP_Enter', 'space'].includes(keyname);

abstract class Pressable extends Widget {
  abstract activate(): void;

  override onClick(): void {
    this.activate();
  }

  override onKey(press: KeyPress): boolean {
    if (!isActivationKey(press) || !this.hasFocus) return false;
    this.activate();
    return true;
  }
}

export class Button extends Pressable {
  /** What the widget that made it does on a click. */
  action: (() => void) | null = null;

  activate(): void {
    this.emit('clicked');
  }

  override emit(signal: string, payload?: unknown): void {
    super.emit(signal, payload);
    if (signal === 'clicked' && !this.dying) this.action?.();
  }

  override onClick(): void {
    this.emit('pressed');
    this.emit('unpressed');
    super.onClick();
  }

  override signalTheme(emission: string, source: string): void {
    super.signalTheme(emission, source);
    if (emission === 'elm,action,click') later(() => this.disabled || this.activate());
  }
}

class Check extends Pressable {
  activate(): void {
    keep(this, 'elm_check_state', !kept<boolean>(this, 'elm_check_state'));
    this.emit('changed');
  }
}

class Radio extends Pressable {
  group = { value: 0, radios: [this] as Radio[] };

  get stateValue(): number {
    return kept(this, 'elm_radio_state_value');
  }

  activate(): void {
    if (this.group.value === this.stateValue) return;
    this.group.value = this.stateValue;
    this.emit('changed');
  }

  protected override deleteParts(): void {
    remove(this.group.radios, this);
    super.deleteParts();
  }
}

export const buttonFunctions: Functions = {
  elm_button_add: (parent: Widget) => new Button('Button', parent),
  elm_check_add: (parent: Widget) => new Check('Check', parent),
  elm_check_selected_set: (check: Check, state) => keep(check, 'elm_check_state', state),
  elm_check_selected_get: (check: Check) => kept<boolean>(check, 'elm_check_state'),
  elm_radio_add: (parent: Widget) => new Radio('Radio', parent),
  elm_radio_group_add(radio: Radio, other: Radio) {
    remove(radio.group.radios, radio);
    radio.group = radio === other ? { value: 0, radios: [] } : other.group;
    radio.group.radios.push(radio);
  },
  elm_radio_value_set: (radio: Radio, value) => void (radio.group.value = value),
  elm_radio_value_get: (radio: Radio) => radio.group.value,
  elm_radio_selected_object_get: ({ group }: Radio) =>
    group.radios.find((radio) => radio.stateValue === group.value) ?? null,
};
