// Flip, Frame and Panel: each is in one of two states, and says when it has got there.
import type { Functions } from '../core/functions';
import { Transition } from '../core/loop';
import { keep, kept } from '../core/properties';
import type { SceneObject } from '../evas/object';
import { Widget } from './widget';

class Flip extends Widget {
  front = true;
  readonly #turn = new Transition(this);

  go(front: boolean): void {
    if (front === this.front && !this.#turn.running) return;
    this.emit('animate,begin');
    this.#turn.start(() => {
      this.front = front;
      this.emit('animate,done');
    });
  }

  override hides(member: SceneObject): boolean {
    return member === this.getContent(this.front ? 'back' : 'front');
  }
}

class Panel extends Widget {
  get hidden(): boolean {
    return kept<boolean>(this, 'elm_panel_hidden');
  }

  setHidden(hidden: boolean): void {
    if (hidden === this.hidden) return;
    keep(this, 'elm_panel_hidden', hidden);
    this.emit('toggled');
  }

  override hides(): boolean {
    return this.hidden;
  }
}

class Frame extends Widget {
  override hides(): boolean {
    return kept<boolean>(this, 'elm_frame_collapse');
  }
}

export const switchFunctions: Functions = {
  elm_flip_add: (parent: Widget) => new Flip('Flip', parent),
  elm_flip_front_visible_get: (flip: Flip) => flip.front,
  elm_flip_go: (flip: Flip) => flip.go(!flip.front),
  elm_flip_go_to: (flip: Flip, front) => flip.go(front),
  elm_panel_add: (parent: Widget) => new Panel('Panel', parent),
  elm_panel_hidden_set: (panel: Panel, hidden) => panel.setHidden(hidden),
  elm_panel_toggle: (panel: Panel) => panel.setHidden(!panel.hidden),
  elm_frame_add: (parent: Widget) => new Frame('Frame', parent),
  elm_frame_collapse_go: (frame: Frame, collapsed) => keep(frame, 'elm_frame_collapse', collapsed),
};
