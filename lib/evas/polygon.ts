import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { PolygonBase } from '../generated/classes/polygon';
import * as c from '../generated/functions';

type Point = [x: number, y: number];

// Evas has no getter for them.
const given = /* @__PURE__ */ attached(() => ({ points: [] as Point[] }));

/**
 * A filled outline with straight, aliased edges. `VgShape` draws smooth ones.
 *
 * @example
 * new Polygon(win, { points: [[50, 0], [100, 80], [0, 80]], color: [200, 60, 60, 255] });
 */
export class Polygon extends PolygonBase {
  /** Its corners on the canvas, as they were last set. */
  get points(): Point[] {
    return given(this).points.map(([x, y]) => [x, y]);
  }

  set points(points: readonly Readonly<Point>[]) {
    const site = 'Polygon.points';
    const coordinate = (value: number, name: string) => check.int(value, -32767, 32767, site, name);
    const point = (pair: Readonly<Point>, name: string) =>
      check.list(pair, coordinate, site, name, 2) as Point;
    const checked = check.list(points, point, site, 'points') as Point[];
    c.evas_object_polygon_points_clear(this);
    for (const [x, y] of checked) c.evas_object_polygon_point_add(this, x, y);
    given(this).points = checked;
  }
}
