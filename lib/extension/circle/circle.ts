import { afterEnd, isLive } from '../../../binding/runtime/handles';
import type { CircleSurface, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import type { ArcModel } from './arc';
import { Glide } from './glide';
import { hear, onDetent } from './listening';
import { DIAL, Pen, premultiplied } from './pen';
import { Stage } from './stage';
import { clamp, ifDrawn, Models } from './support';

export const circles = /* @__PURE__ */ new Models<Circle>();

export interface CircleParts<Name extends string> {
  /** From the lowest up. */
  arcs: Record<Name | 'default', ArcModel>;
  /** Whether it stands for its parent, a scroller for instance, and shares rotation and being disabled with it. */
  servesParent?: boolean;
  rounded?: boolean;
}

/** The builtin circle object: arcs, and their picture. */
export class Circle<Name extends string = string> {
  readonly host: Widget;
  readonly arcs: Record<Name | 'default', ArcModel>;
  /** The widget that it stands for. */
  readonly widget: Widget | null;
  /** How many marks to draw round the rim. */
  ticks = 0;
  /** Catches up with the widget that it stands for. */
  refresh = (): void => {};
  readonly #stage: Stage;
  readonly #pen: Pen;
  readonly #rounded: boolean;
  #disabled = false;
  /** How far the picture of the main arc is behind its angle and its offset, times `#behind`. */
  #lag: [angle: number, offset: number] = [0, 0];
  readonly #behind: Glide;

  constructor(parent: Widget, surface: CircleSurface | null, parts: CircleParts<Name>) {
    this.arcs = parts.arcs;
    this.#rounded = parts.rounded ?? false;
    this.widget = parts.servesParent ? parent : null;
    this.#stage = new Stage(parent, () => {
      this.#stage.putOnDial(this.#pen.vg, [0, 0], DIAL);
      this.draw();
    });
    this.host = this.#stage.host;
    this.#pen = new Pen(this.host);
    this.#stage.putOnDial(this.#pen.vg, [0, 0], DIAL);
    this.#behind = new Glide(this.host, 0, () => this.draw());
    circles.set(this.host, this as Circle);
    // The app may have packed it into another container.
    if (this.widget)
      afterEnd(
        this.host,
        afterEnd(parent, () => queueMicrotask(() => this.host.delete())),
      );
    if (surface) this.#showWhileActivated(surface);
  }

  get disabled(): boolean {
    return this.widget ? c.elm_object_disabled_get(this.widget) : this.#disabled;
  }

  set disabled(disabled: boolean) {
    if (this.widget) c.elm_object_disabled_set(this.widget, disabled);
    this.#dim(disabled);
  }

  /** Once for each detent that reaches the circle or the widget that it stands for. */
  onDetent(listener: (delta: 1 | -1) => void): void {
    const { host, widget } = this;
    const unlessDisabled = (delta: 1 | -1) => this.disabled || listener(delta);
    if (widget) onDetent(host, widget, unlessDisabled);
    onDetent(host, host, (delta) => host.parent === widget || unlessDisabled(delta));
  }

  /** A widget sends no signal when the app changes it, so `catchUp` runs before each frame and each read. */
  follow(catchUp: () => void): void {
    this.refresh = () => {
      if (!this.#stage.usable || !this.widget || !isLive(this.widget)) return;
      this.#dim(this.disabled);
      catchUp();
    };
    const { canvas } = this.host;
    const beforeFrame = (): void => this.refresh();
    ifDrawn(() => {
      c.evas_event_callback_add(canvas, c.EVAS_CALLBACK_RENDER_PRE, beforeFrame);
      afterEnd(
        this.host,
        () => isLive(canvas) && c.evas_event_callback_del(canvas, c.EVAS_CALLBACK_RENDER_PRE, beforeFrame),
      );
    });
  }

  /** Runs `change`, and has the picture of the main arc ease to where that leaves it. */
  eased(change: () => void): void {
    const arc = this.arcs.default;
    const [angle, offset] = this.#drawnAngles(arc);
    change();
    if (!this.#stage.usable) return;
    const turn = offset - arc.angleOffset;
    this.#lag = [angle - arc.angle, turn - 360 * Math.round(turn / 360)];
    this.#behind.jump(1);
    this.#behind.ease(0);
  }

  draw(): void {
    if (!this.#stage.usable) return;
    this.#pen.draw(this.#stage.side, () => {
      if (this.ticks > 0) this.#pen.ticks({ radius: 172, width: 8, color: [96, 96, 96, 96] }, this.ticks);
      for (const arc of Object.values<ArcModel>(this.arcs)) {
        const { radius, lineWidth: width, angleRange } = arc;
        const [angle, offset] = this.#drawnAngles(arc);
        const stroke = { radius, width, color: premultiplied(arc.shownColor, arc.opacity) };
        const sweep = clamp(angle, ...angleRange) - angleRange[0];
        this.#pen.arc(stroke, offset + angleRange[0], sweep, this.#rounded);
      }
    });
  }

  #drawnAngles(arc: ArcModel): [angle: number, offset: number] {
    const behind = arc === this.arcs.default ? this.#behind.value : 0;
    return [arc.angle + this.#lag[0] * behind, arc.angleOffset + this.#lag[1] * behind];
  }

  #dim(disabled: boolean): void {
    if (disabled === this.#disabled) return;
    this.#disabled = disabled;
    for (const arc of Object.values<ArcModel>(this.arcs)) arc.dimmed = disabled;
    this.draw();
  }

  #showWhileActivated(surface: CircleSurface): void {
    const { host } = this;
    for (const source of this.widget ? [host, this.widget] : [host]) {
      hear(host, source, 'rotary,activated', () => surface.deleted || host.show());
      hear(host, source, 'rotary,deactivated', () => surface.deleted || host.hide());
    }
  }
}
