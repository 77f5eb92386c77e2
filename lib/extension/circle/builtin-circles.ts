// The eext_circle_* functions, where Tizen's library does not serve them.
import { createBareWrapper } from '../../../binding/runtime/handles';
import type { Served } from '../../generated/backend';
import { ClassId } from '../../generated/class-ids';
import type { CircleObject, CircleSurface } from '../../generated/classes';
import * as c from '../../generated/functions';
import { circleFeature } from '../features';
import { ArcModel, barArc, trackArc } from './arc';
import { Circle, circles } from './circle';
import { makeCircleDatetime } from './datetime';
import { makeCircleGenlist, makeCircleScroller, scrollBars } from './scroll-bars';
import { makeCircleSpinner, spinnerUnits } from './spinner';
import { clamp, Models } from './support';

const MAIN = 'default';
const LARGEST_RADIUS = 180;

const sliderSteps = /* @__PURE__ */ new Models<number>();

const makeSurface = () => createBareWrapper(ClassId.CircleSurface) as CircleSurface;

function read(obj: CircleObject, name: string): ArcModel {
  circles.of(obj).refresh();
  return circles.of(obj).arcs[name] as ArcModel;
}

function write(obj: CircleObject, name: string, change: (arc: ArcModel) => unknown): void {
  change(read(obj, name));
  circles.of(obj).draw();
}

const namedArcs = {
  eext_circle_object_item_value_set: (obj, name, value) => write(obj, name, (arc) => arc.setValue(value)),
  eext_circle_object_item_value_get: (obj, name) => read(obj, name).value,
  eext_circle_object_item_value_min_max_set: (obj, name, min, max) =>
    write(obj, name, (arc) => arc.setRange(min, max)),
  eext_circle_object_item_value_min_max_get: (obj, name) => [...read(obj, name).range],
  eext_circle_object_item_angle_set: (obj, name, angle) => write(obj, name, (arc) => arc.setAngle(angle)),
  eext_circle_object_item_angle_get: (obj, name) => read(obj, name).angle,
  eext_circle_object_item_angle_min_max_set: (obj, name, min, max) =>
    write(obj, name, (arc) => arc.setAngleRange(min, max)),
  eext_circle_object_item_angle_min_max_get: (obj, name) => [...read(obj, name).angleRange],
  eext_circle_object_item_angle_offset_set: (obj, name, offset) =>
    write(obj, name, (arc) => (arc.angleOffset = offset)),
  eext_circle_object_item_angle_offset_get: (obj, name) => read(obj, name).angleOffset,
  eext_circle_object_item_line_width_set: (obj, name, width) =>
    write(obj, name, (arc) => width > 0 && (arc.lineWidth = width)),
  eext_circle_object_item_line_width_get: (obj, name) => read(obj, name).lineWidth,
  eext_circle_object_item_radius_set: (obj, name, radius) =>
    write(obj, name, (arc) => (arc.radius = clamp(radius, 0, LARGEST_RADIUS))),
  eext_circle_object_item_radius_get: (obj, name) => read(obj, name).radius,
  eext_circle_object_item_color_set: (obj, name, ...color) => write(obj, name, (arc) => arc.setColor(color)),
  eext_circle_object_item_color_get: (obj, name) => [...read(obj, name).shownColor],
} satisfies Partial<Served>;

function ofMainArc<Args extends unknown[], Result>(
  named: (obj: CircleObject, name: string, ...args: Args) => Result,
) {
  return (obj: CircleObject, ...args: Args): Result => named(obj, MAIN, ...args);
}

const functions = {
  eext_circle_surface_conformant_add: makeSurface,
  eext_circle_surface_layout_add: makeSurface,
  eext_circle_surface_naviframe_add: makeSurface,
  eext_circle_surface_del: () => {},

  eext_circle_object_add: (parent, surface) =>
    new Circle(parent, surface, { arcs: { default: new ArcModel({}) } }).host,
  eext_circle_object_disabled_set: (obj, disabled) => void (circles.of(obj).disabled = disabled),
  eext_circle_object_disabled_get: (obj) => circles.of(obj).disabled,
  ...namedArcs,
  eext_circle_object_value_set: ofMainArc(namedArcs.eext_circle_object_item_value_set),
  eext_circle_object_value_get: ofMainArc(namedArcs.eext_circle_object_item_value_get),
  eext_circle_object_value_min_max_set: ofMainArc(namedArcs.eext_circle_object_item_value_min_max_set),
  eext_circle_object_value_min_max_get: ofMainArc(namedArcs.eext_circle_object_item_value_min_max_get),
  eext_circle_object_angle_set: ofMainArc(namedArcs.eext_circle_object_item_angle_set),
  eext_circle_object_angle_get: ofMainArc(namedArcs.eext_circle_object_item_angle_get),
  eext_circle_object_angle_min_max_set: ofMainArc(namedArcs.eext_circle_object_item_angle_min_max_set),
  eext_circle_object_angle_min_max_get: ofMainArc(namedArcs.eext_circle_object_item_angle_min_max_get),
  eext_circle_object_angle_offset_set: ofMainArc(namedArcs.eext_circle_object_item_angle_offset_set),
  eext_circle_object_angle_offset_get: ofMainArc(namedArcs.eext_circle_object_item_angle_offset_get),
  eext_circle_object_line_width_set: ofMainArc(namedArcs.eext_circle_object_item_line_width_set),
  eext_circle_object_line_width_get: ofMainArc(namedArcs.eext_circle_object_item_line_width_get),
  eext_circle_object_radius_set: ofMainArc(namedArcs.eext_circle_object_item_radius_set),
  eext_circle_object_radius_get: ofMainArc(namedArcs.eext_circle_object_item_radius_get),
  eext_circle_object_color_set: ofMainArc(namedArcs.eext_circle_object_item_color_set),
  eext_circle_object_color_get: ofMainArc(namedArcs.eext_circle_object_item_color_get),

  eext_circle_object_progressbar_add: (parent, surface) =>
    new Circle(parent, surface, { arcs: { bg: trackArc(360), default: barArc() }, rounded: true }).host,

  eext_circle_object_slider_add(parent, surface) {
    const bar = barArc({ range: [0, 10] });
    const circle = new Circle(parent, surface, { arcs: { bg: trackArc(360), default: bar }, rounded: true });
    const { host } = circle;
    sliderSteps.set(host, 1);
    circle.onDetent((delta) => {
      circle.eased(() => bar.setValue(bar.value + delta * sliderSteps.of(host)));
      c.evas_object_smart_callback_call(host, 'value,changed');
    });
    return host;
  },
  eext_circle_object_slider_step_set(obj, step) {
    if (step !== sliderSteps.of(obj)) sliderSteps.set(obj, clamp(step, ...read(obj, MAIN).range));
  },
  eext_circle_object_slider_step_get: (obj) => sliderSteps.of(obj),

  eext_circle_object_scroller_add: (scroller, surface) => makeCircleScroller(scroller, surface),
  eext_circle_object_scroller_policy_set: (obj, ...policies) => void (scrollBars.of(obj).policies = policies),
  eext_circle_object_scroller_policy_get: (obj) => scrollBars.of(obj).policies,
  eext_circle_object_genlist_add: (genlist, surface) => makeCircleGenlist(genlist, surface),
  eext_circle_object_genlist_scroller_policy_set: (obj, ...policies) =>
    void (scrollBars.of(obj).policies = policies),
  eext_circle_object_genlist_scroller_policy_get: (obj) => scrollBars.of(obj).policies,

  eext_circle_object_spinner_add: (spinner, surface) => makeCircleSpinner(spinner, surface),
  eext_circle_object_spinner_angle_set(obj, angle) {
    if (angle > 0) spinnerUnits.set(obj, angle);
    circles.of(obj).refresh();
  },
  eext_circle_object_datetime_add: (datetime, surface) => makeCircleDatetime(datetime, surface),
} satisfies Partial<Served>;

export const builtinCircles = (): Pick<Served, keyof typeof functions> | null =>
  circleFeature() === 'builtin' ? functions : null;
