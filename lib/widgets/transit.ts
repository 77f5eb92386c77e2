import * as check from '../../binding/runtime/checks';
import { afterEnd, attached, keepAlive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { TransitAxis, WipeDirection, WipeType } from '../generated/class-types';
import { TransitBase } from '../generated/classes/transit';
import {
  Elm_Transit_Effect_Flip_Axis_values,
  Elm_Transit_Effect_Wipe_Dir_values,
  Elm_Transit_Effect_Wipe_Type_values,
} from '../generated/enums';
import * as c from '../generated/functions';
import type { Color } from '../views/color';

type Pair = readonly [number, number];

const playing = /* @__PURE__ */ attached((): { ended?: Promise<void> } => ({}));

function checkEnds(site: string, length: number, ...ends: (readonly number[])[]): void {
  for (const end of ends) check.tuple(end, length, `Transit.${site}`);
}

/**
 * An animation of some objects. It plays once, and deletes itself when it is over or its objects are gone.
 *
 * @example
 * const label = new Label(win, { text: 'Away' });
 * await new Transit({ objects: [label], duration: 0.3, keepFinalState: true })
 *   .translate([0, 0], [120, 0])
 *   .rotate(0, 90)
 *   .go();
 */
export class Transit extends TransitBase {
  /** What it animates. `fade`, `blend` and `flip` take them in pairs: the one before, and the one after. */
  get objects(): EvasObject[] {
    return c.elm_transit_objects_get(this);
  }

  set objects(objects: readonly EvasObject[]) {
    const site = 'Transit.objects';
    const isObject = (one: EvasObject, name: string) => check.object(one, ClassId.EvasObject, site, name);
    const [before, wanted] = [new Set(this.objects), new Set(check.list(objects, isObject, site, 'objects'))];
    // Adding comes first, because losing its last object ends a transit.
    for (const object of wanted) if (!before.has(object)) this.add(object);
    for (const object of before) if (!wanted.has(object)) this.remove(object);
  }

  /** Moves the objects between two offsets from where they are. */
  translate(from: Pair, to: Pair): this {
    checkEnds('translate', 2, from, to);
    c.elm_transit_effect_translation_add(this, ...from, ...to);
    return this;
  }

  resize(from: Pair, to: Pair): this {
    checkEnds('resize', 2, from, to);
    c.elm_transit_effect_resizing_add(this, ...from, ...to);
    return this;
  }

  /** Between two factors, where 1 is the real size. */
  zoom(from: number, to: number): this {
    c.elm_transit_effect_zoom_add(this, from, to);
    return this;
  }

  /** In degrees, clockwise. */
  rotate(from: number, to: number): this {
    c.elm_transit_effect_rotation_add(this, from, to);
    return this;
  }

  /** Between two premultiplied colours. */
  tint(from: Readonly<Color>, to: Readonly<Color>): this {
    checkEnds('tint', 4, from, to);
    c.elm_transit_effect_color_add(this, ...from, ...to);
    return this;
  }

  /** Fades the first of each pair out, then the second in. */
  fade(): this {
    c.elm_transit_effect_fade_add(this);
    return this;
  }

  /** Fades the first of each pair out while the second fades in. */
  blend(): this {
    c.elm_transit_effect_blend_add(this);
    return this;
  }

  /** Turns each pair over like a card. With `resize`, the card grows from one's size to the other's. */
  flip(axis: TransitAxis, options: { clockwise?: boolean; resize?: boolean } = {}): this {
    check.record(options, 'Transit.flip', 'options');
    const { clockwise = true, resize = false } = options;
    const add = resize ? c.elm_transit_effect_resizable_flip_add : c.elm_transit_effect_flip_add;
    add(this, Elm_Transit_Effect_Flip_Axis_values.toC(axis, 'Transit.flip'), clockwise);
    return this;
  }

  wipe(type: WipeType, direction: WipeDirection): this {
    c.elm_transit_effect_wipe_add(
      this,
      Elm_Transit_Effect_Wipe_Type_values.toC(type, 'Transit.wipe'),
      Elm_Transit_Effect_Wipe_Dir_values.toC(direction, 'Transit.wipe'),
    );
    return this;
  }

  /** Shows these files in turn in the objects, which must be `Image`s. */
  frames(files: readonly string[]): this {
    c.elm_transit_effect_image_animation_add(this, files as string[]);
    return this;
  }

  /** An effect of your own. `draw` gets the eased progress, from 0 to 1, on each frame. */
  effect(draw: (progress: number) => void): this {
    check.callback(draw, 'Transit.effect', 'draw');
    c.elm_transit_effect_add(this, (_, progress) => draw(progress));
    return this;
  }

  /** Starts `next` when this has played to its end. */
  chain(next: Transit): this {
    c.elm_transit_chain_transit_add(this, next);
    return this;
  }

  /** Starts it after `delay` seconds, unless `go` has already. Resolves when it is over or deleted. */
  go(delay = 0): Promise<void> {
    const state = playing(this);
    check.handle(this, ClassId.Transit, 'Transit.go', 'this');
    check.number(delay, 0, 1e9, 'Transit.go', 'delay');
    if (state.ended) return state.ended;
    keepAlive(1);
    afterEnd(this, () => keepAlive(-1));
    state.ended = new Promise((resolve) => afterEnd(this, resolve));
    if (delay > 0) c.elm_transit_go_in(this, delay);
    else c.elm_transit_go(this);
    return state.ended;
  }

  pause(): void {
    c.elm_transit_paused_set(this, true);
  }

  resume(): void {
    c.elm_transit_paused_set(this, false);
  }

  /** Jumps to a point from 0 to 1, with the next frame. */
  seek(progress: number): void {
    c.elm_transit_progress_value_set(this, progress);
  }
}
