import { isLive } from '../../../binding/runtime/handles';
import type { CircleSurface, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { ArcModel } from './arc';
import { Circle } from './circle';
import { hear } from './listening';

const MARK_SWEEP = 2.000317;
const MOST_TICKS = 120;

export interface MarkedWidget {
  /** Where the mark belongs now, and how many such places make a turn. */
  read(): [degrees: number, ticks: number];
  /** Gives whether the value changed. */
  step(delta: 1 | -1): boolean;
}

/** A circle that marks a widget's value on the rim, and steps it on rotation. */
export function makeMarker(widget: Widget, surface: CircleSurface | null, marked: MarkedWidget): Circle {
  const mark = new ArcModel({ color: [250, 125, 47, 255], radius: 168.5, lineWidth: 23 });
  mark.setAngle(MARK_SWEEP);
  const circle = new Circle<string>(widget, surface, { arcs: { default: mark }, servesParent: true });
  let known = '';
  circle.follow(() => {
    const [degrees, ticks] = marked.read();
    if (known === (known = `${degrees} ${ticks}`)) return;
    mark.angleOffset = degrees - MARK_SWEEP / 2;
    circle.ticks = Number.isInteger(ticks) && ticks <= MOST_TICKS ? ticks : 0;
    circle.draw();
  });

  // Whether a widget announces a value that is set for it depends on the widget and on EFL's version.
  let announced = false;
  hear(circle.host, widget, 'changed', () => (announced = true));
  circle.onDetent((delta) =>
    circle.eased(() => {
      announced = false;
      if (marked.step(delta) && !announced && isLive(widget))
        c.evas_object_smart_callback_call(widget, 'changed');
      circle.refresh();
    }),
  );
  return circle;
}
