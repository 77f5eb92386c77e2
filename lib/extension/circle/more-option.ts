// The builtin more option: a cue on one edge, and the ring of items that it opens.
import type { Eext_More_Option_Direction } from '../../generated/c-types';
import type { EvasObject, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { claimRotation, coverRotation, releaseRotation } from '../follow';
import { addKeyCallback } from '../keys';
import { Glide } from './glide';
import { watchEvent } from './listening';
import { RingMenu } from './ring-menu';
import { DIAL, onDial, Pen } from './pen';
import { Stage } from './stage';
import { Models, workingPart } from './support';

/** By `Eext_More_Option_Direction`. */
const CUE_DEGREES = [0, 180, 270, 90] as const;
const CUE_RADIUS = 170;
const CUE_SIZE = 56;

export const drawers = /* @__PURE__ */ new Models<Drawer>();

export class Drawer {
  readonly host: Widget;
  readonly #stage: Stage;
  readonly #pen: Pen;
  readonly #cue: EvasObject;
  readonly #menu: RingMenu;
  readonly #panel: Widget;
  readonly #opacity: Glide;
  #direction: Eext_More_Option_Direction = c.EEXT_MORE_OPTION_DIRECTION_RIGHT;
  #opened = false;

  constructor(parent: Widget) {
    this.#stage = new Stage(parent, () => this.#layOut());
    const host = (this.host = this.#stage.host);
    this.#pen = new Pen(host);
    this.#cue = workingPart(c.evas_object_rectangle_add(host.canvas)).set({
      color: [0, 0, 0, 0],
      visible: true,
    });
    this.#menu = new RingMenu(host, host);
    const panel = (this.#panel = workingPart(this.#menu.view.stage.host));
    this.#opacity = new Glide(host, 0, () => {
      const level = 255 * this.#opacity.value;
      c.evas_object_color_set(panel, level, level, level, level);
    });
    this.#layOut();
    watchEvent(
      host,
      this.#cue,
      c.EVAS_CALLBACK_MOUSE_UP,
      () => (this.opened ||= !c.elm_object_disabled_get(host)),
    );
    addKeyCallback(panel, c.EEXT_CALLBACK_BACK, () => (this.opened = false));
    coverRotation(panel);
    // The page below must not act on what the panel gets.
    c.evas_object_propagate_events_set(panel, false);
    drawers.set(host, this);
    host.show();
  }

  get direction(): Eext_More_Option_Direction {
    return this.#direction;
  }

  set direction(direction: Eext_More_Option_Direction) {
    this.#direction = direction;
    this.#layOut();
  }

  get opened(): boolean {
    return this.#opened;
  }

  set opened(opened: boolean) {
    this.#menu.select(undefined);
    if (opened === this.#opened || !this.#stage.usable) return;
    this.#opened = opened;
    this.#panel.visible = opened;
    if (opened) this.#opacity.ease(1);
    else this.#opacity.jump(0);
    (opened ? claimRotation : releaseRotation)(this.#panel);
    // A listener for the change of rotation may have closed or deleted it.
    if (opened === this.#opened && this.#stage.usable)
      c.evas_object_smart_callback_call(this.host, opened ? 'more,option,opened' : 'more,option,closed');
  }

  #layOut(): void {
    const stage = this.#stage;
    const degrees = CUE_DEGREES[this.#direction];
    stage.putOnDial(this.#pen.vg, [0, 0], DIAL);
    stage.putOnDial(this.#cue, onDial((DIAL - CUE_SIZE) / 2, degrees), CUE_SIZE);
    stage.put(this.#panel, [0, 0, stage.width, stage.height]);
    this.#pen.draw(stage.side, () => {
      for (const turn of [-4.5, 0, 4.5])
        this.#pen.disc(onDial(CUE_RADIUS, degrees + turn), 3, [230, 230, 230, 230]);
    });
  }
}
