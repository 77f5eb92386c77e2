// The builtin circle scroller and circle genlist.
import { afterEnd } from '../../../binding/runtime/handles';
import type { Elm_Scroller_Policy } from '../../generated/c-types';
import type { CircleSurface, EcoreTimer, Genlist, Scroller, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { type ArcModel, barArc, trackArc } from './arc';
import { Circle } from './circle';
import { Glide } from './glide';
import { watchEvent } from './listening';
import { areaOf, clamp, ifDrawn, Models, workingPart } from './support';

const SWEEP = 90;
const SHORTEST_SWEEP = 6;
const HORIZONTAL_START = -45;
const VERTICAL_START = 45;
const LINE = { lineWidth: 3, radius: 169 };
const PIXELS_PER_DETENT = 32;
const SECONDS_IN_VIEW = 1;

type Axis = 0 | 1;
type Policies = [horizontal: Elm_Scroller_Policy, vertical: Elm_Scroller_Policy];

interface Bar {
  axis: Axis;
  knob: ArcModel;
  track: ArcModel;
}

function makeBar(axis: Axis, knobOffset = 0): Bar {
  const angleOffset = axis ? VERTICAL_START : HORIZONTAL_START;
  return {
    axis,
    knob: barArc({ ...LINE, angleOffset: knobOffset }),
    track: trackArc(SWEEP, { ...LINE, angleOffset }),
  };
}

/** Along one axis: how far it is scrolled, how much is in view, and how much there is. */
function extentOf(widget: Scroller | Genlist, axis: Axis): [position: number, view: number, total: number] {
  const [x, y, width, height] = c.elm_scroller_region_get(widget);
  const total = c.elm_scroller_child_size_get(widget)[axis];
  return axis ? [y, height, total] : [x, width, total];
}

export const scrollBars = /* @__PURE__ */ new Models<ScrollBars>();

/** Keeps arcs in step with a widget's scrolling, and fades the automatic ones while it rests. */
class ScrollBars {
  #policies: Policies = [c.ELM_SCROLLER_POLICY_AUTO, c.ELM_SCROLLER_POLICY_AUTO];
  #known = '';
  #timer: EcoreTimer | undefined;
  readonly #presence: Glide;

  constructor(
    private readonly circle: Circle,
    private readonly widget: Scroller | Genlist,
    private readonly bars: Bar[],
  ) {
    const { host } = circle;
    this.#presence = new Glide(host, 0, () => this.#fade());
    c.elm_scroller_policy_set(widget, c.ELM_SCROLLER_POLICY_OFF, c.ELM_SCROLLER_POLICY_OFF);
    circle.follow(() => this.#catchUp());
    watchEvent(host, widget, c.EVAS_CALLBACK_SHOW, () => (this.#known = ''));
    afterEnd(host, () => this.#timer?.delete());
    scrollBars.set(host, this);
  }

  get policies(): Policies {
    return [...this.#policies];
  }

  set policies(policies: Policies) {
    this.#policies = policies;
    this.#known = '';
    this.#catchUp();
  }

  #catchUp(): void {
    const extents = ifDrawn(() => [extentOf(this.widget, 0), extentOf(this.widget, 1)] as const);
    if (!extents || String(extents) === this.#known) return;
    this.#known = String(extents);
    for (const { axis, knob } of this.bars) {
      const [position, view, total] = extents[axis];
      if (total <= 0 || view <= 0) continue;
      knob.setAngle(clamp((SWEEP * view) / total, SHORTEST_SWEEP, SWEEP));
      const start = axis ? VERTICAL_START : HORIZONTAL_START;
      knob.angleOffset = start + clamp((SWEEP * position) / total, 0, SWEEP - knob.angle);
    }
    this.#presence.jump(1);
    this.#timer?.delete();
    if (!this.bars.some(({ axis }) => this.#policies[axis] === c.ELM_SCROLLER_POLICY_AUTO)) return;
    this.#timer = workingPart(c.ecore_timer_add(SECONDS_IN_VIEW, () => (this.#presence.ease(0), false)));
  }

  #fade(): void {
    for (const { axis, knob, track } of this.bars) {
      const policy = this.#policies[axis];
      const isNeeded = policy === c.ELM_SCROLLER_POLICY_AUTO && knob.angle > 0 && knob.angle < SWEEP;
      knob.opacity = track.opacity = isNeeded
        ? this.#presence.value
        : Number(policy === c.ELM_SCROLLER_POLICY_ON);
    }
    this.circle.draw();
  }
}

/** Scrolls vertically if it can, or else horizontally: by a page if it has pages. */
function turnScroller(scroller: Scroller, delta: number): void {
  if (c.elm_object_scroll_freeze_get(scroller) > 0) return;
  const pageSize = c.elm_scroller_page_size_get(scroller);
  const isPaged = pageSize.some((size) => size > 0);
  const blocked = c.elm_scroller_movement_block_get(scroller);
  const isHeld = [
    c.elm_object_scroll_lock_x_get(scroller) || blocked & c.ELM_SCROLLER_MOVEMENT_BLOCK_HORIZONTAL,
    c.elm_object_scroll_lock_y_get(scroller) || blocked & c.ELM_SCROLLER_MOVEMENT_BLOCK_VERTICAL,
  ];
  const axis = ([1, 0] as const).find((one) => {
    const [, view, total] = extentOf(scroller, one);
    return !isHeld[one] && total > view && (!isPaged || pageSize[one] > 0);
  });
  if (axis === undefined) return;
  if (isPaged) {
    const page = c.elm_scroller_current_page_get(scroller);
    page[axis] += delta;
    return c.elm_scroller_page_bring_in(scroller, Math.max(0, page[0]), Math.max(0, page[1]));
  }
  const region = c.elm_scroller_region_get(scroller);
  region[axis] = Math.max(0, region[axis] + delta * PIXELS_PER_DETENT);
  c.elm_scroller_region_bring_in(scroller, ...region);
}

function turnGenlist(genlist: Genlist, delta: number): void {
  const [x, y, width, height] = areaOf(genlist);
  const [middle] = c.elm_genlist_at_xy_item_get(genlist, x + width / 2, y + height / 2);
  const next = middle && (delta > 0 ? c.elm_genlist_item_next_get : c.elm_genlist_item_prev_get)(middle);
  if (next) c.elm_genlist_item_bring_in(next, c.ELM_GENLIST_ITEM_SCROLLTO_MIDDLE);
}

export function makeCircleScroller(scroller: Scroller, surface: CircleSurface | null): Widget {
  const [horizontal, vertical] = [makeBar(0), makeBar(1)];
  const arcs = {
    'vertical,scroll,bg': vertical.track,
    'horizontal,scroll,bg': horizontal.track,
    default: vertical.knob,
    'horizontal,scroll,bar': horizontal.knob,
  };
  const circle = new Circle<string>(scroller, surface, { arcs, servesParent: true, rounded: true });
  new ScrollBars(circle, scroller, [horizontal, vertical]);
  circle.onDetent((delta) => ifDrawn(() => turnScroller(scroller, delta)));
  return circle.host;
}

export function makeCircleGenlist(genlist: Genlist, surface: CircleSurface | null): Widget {
  const bar = makeBar(1, VERTICAL_START);
  const arcs = { 'vertical,scroll,bg': bar.track, default: bar.knob };
  const circle = new Circle<string>(genlist, surface, { arcs, servesParent: true, rounded: true });
  new ScrollBars(circle, genlist, [bar]);
  circle.onDetent((delta) => ifDrawn(() => turnGenlist(genlist, delta)));
  return circle.host;
}
