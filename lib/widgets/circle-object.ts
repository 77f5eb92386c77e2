import * as check from '../../binding/runtime/checks';
import { setUp } from '../core/hooks';
import { hear, watchEvent } from '../extension/circle/listening';
import { circleFeature } from '../extension/features';
import { ClassId } from '../generated/class-ids';
import { CircleObjectBase } from '../generated/classes/circle-object';
import * as c from '../generated/functions';
import { knownArc, servesWidget } from '../guards/circle';
import { CircleArc, type CircleArcName } from './circle-arc';
import type { Widget } from './widget';

/** Shows `circle` again if a listener of that signal hides it. */
function keepShownThrough(circle: Widget, source: Widget, signal: string): void {
  let wasVisible = false;
  hear(circle, source, signal, () => (wasVisible = circle.visible), c.EVAS_CALLBACK_PRIORITY_BEFORE);
  hear(circle, source, signal, () => wasVisible && circle.show(), c.EVAS_CALLBACK_PRIORITY_AFTER);
}

/**
 * An arc round the middle of its parent, and the base of the circle widgets. It lies over its parent until
 * you pack, move or resize it.
 *
 * @example
 * new CircleObject(parent, { angle: 90, radius: 150, lineWidth: 12, color: [255, 90, 90, 255] });
 */
export class CircleObject extends CircleObjectBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // A surface hides what loses rotation, and what is hidden could never claim it back.
    keepShownThrough(this, this, 'rotary,deactivated');
    const widget = servesWidget(this) && this.parent;
    if (!widget) return;
    keepShownThrough(this, widget, 'rotary,deactivated');
    // The library hides it with its widget, and leaves it hidden.
    if (circleFeature() === 'system') watchEvent(this, widget, c.EVAS_CALLBACK_SHOW, () => this.show());
  }

  /** The angles at which the lowest and the highest value are. Setting it keeps the value. */
  get angleRange(): [min: number, max: number] {
    return this.arc('default').angleRange;
  }

  set angleRange(angles: readonly [min: number, max: number]) {
    this.arc('default').angleRange = angles;
  }

  /** `'default'` is the main arc. A slider and a progress bar also have `'bg'`. */
  arc(name: CircleArcName): CircleArc {
    const site = 'CircleObject.arc';
    knownArc(site, check.object(this, ClassId.CircleObject, site, 'this'), name);
    return new CircleArc(this, name);
  }
}
