import * as check from '../../binding/runtime/checks';
import { EvasObjectBase } from '../generated/classes/evas-object';
import type { Modifiers } from '../generated/class-types';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import type { Window } from '../widgets/window';

export interface KeyGrabOptions {
  /** The keys that must be held. */
  modifiers?: readonly (keyof Modifiers)[];
  /** Keeps the key from the focused object and from other grabs. */
  exclusive?: boolean;
}

const MODIFIER_NAMES = {
  shift: 'Shift',
  control: 'Control',
  alt: 'Alt',
  meta: 'Meta',
  super: 'Super',
  hyper: 'Hyper',
  altgr: 'AltGr',
};

function maskOf(object: EvasObject, options: KeyGrabOptions, site: string): number {
  check.record(options, site, 'options');
  const { modifiers = [] } = options;
  const bitOf = (key: keyof Modifiers, name: string): number =>
    Object.hasOwn(MODIFIER_NAMES, key)
      ? c.evas_key_modifier_mask_get(object.canvas, MODIFIER_NAMES[key])
      : check.outOfRange(key, `one of ${Object.keys(MODIFIER_NAMES).join(', ')}`, site, name);
  return check
    .list(modifiers, (key) => key, site, 'modifiers')
    .reduce((mask, key) => mask | bitOf(key, 'a modifier'), 0);
}

/**
 * Anything on a canvas: it has a place, a size, a layer and a colour, and gets input events.
 *
 * @example
 * const shape = new Rectangle(win, { geometry: [10, 10, 80, 40], color: [200, 60, 60, 255] });
 * shape.on('mouse,down', () => shape.hide());
 */
export class EvasObject extends EvasObjectBase {
  /** Its own flag. A hidden container hides it whatever this says. */
  get visible(): boolean {
    return c.evas_object_visible_get(this);
  }

  set visible(visible: boolean) {
    if (check.bool(visible, 'EvasObject.visible', 'the value')) this.show();
    else this.hide();
  }

  get position(): [x: number, y: number] {
    const [x, y] = this.geometry;
    return [x, y];
  }

  set position(position: readonly [x: number, y: number]) {
    check.tuple(position, 2, 'EvasObject.position');
    this.move(position[0], position[1]);
  }

  get size(): [width: number, height: number] {
    const [, , width, height] = this.geometry;
    return [width, height];
  }

  set size(size: readonly [width: number, height: number]) {
    check.tuple(size, 2, 'EvasObject.size');
    this.resize(size[0], size[1]);
  }

  /** The widget that owns it, if any does. */
  get parent(): Widget | null {
    return c.elm_object_parent_widget_get(this);
  }

  get window(): Window | null {
    return c.elm_win_get(this);
  }

  /** Has `key,down` and `key,up` sent here for that key, wherever the focus is. False if another grab has it exclusively. */
  grabKey(keyname: string, options: KeyGrabOptions = {}): boolean {
    return c.evas_object_key_grab(
      this,
      keyname,
      maskOf(this, options, 'EvasObject.grabKey'),
      0,
      options.exclusive ?? false,
    );
  }

  /** Ends the grab that has the same key and modifiers. */
  ungrabKey(keyname: string, options: KeyGrabOptions = {}): void {
    c.evas_object_key_ungrab(this, keyname, maskOf(this, options, 'EvasObject.ungrabKey'), 0);
  }

  /** Undoes `EvasMap.applyTo`. */
  removeMap(): void {
    c.evas_object_map_enable_set(this, false);
    c.evas_object_map_set(this, null);
  }
}
