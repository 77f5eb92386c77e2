import { isEnding } from '../../../binding/runtime/handles';
import type { EvasObject, Grid, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { watchEvent } from './listening';
import { DIAL } from './pen';
import { type Area, areaOf, workingPart } from './support';

/** The most that a vector shape can span. */
const LARGEST_SIDE = 4096;

function unmirroredGrid(parent: Widget): Grid {
  const grid = c.elm_grid_add(parent);
  grid.mirrored = false;
  return grid;
}

/** The body of a builtin widget: places its parts, in pixels or on the largest dial that fits. */
export class Stage {
  /** What the app holds. It gets a class of its own, so the parts go into a grid inside it. */
  readonly host: Widget;
  readonly #grid: Grid;
  width = 0;
  height = 0;

  constructor(parent: Widget, onResize: () => void) {
    const host = (this.host = unmirroredGrid(parent));
    this.#grid = workingPart(unmirroredGrid(host));
    c.elm_grid_pack(host, this.#grid, 0, 0, ...c.elm_grid_size_get(host));
    c.evas_object_show(this.#grid);
    watchEvent(host, host, c.EVAS_CALLBACK_RESIZE, () => {
      [, , this.width, this.height] = areaOf(host);
      if (!this.usable) return;
      c.elm_grid_size_set(this.#grid, Math.max(1, this.width), Math.max(1, this.height));
      onResize();
    });
  }

  /** False once its deletion has begun, which takes its parts one by one. */
  get usable(): boolean {
    return !isEnding(this.host) && !isEnding(this.#grid);
  }

  get side(): number {
    return Math.min(this.width, this.height, LARGEST_SIDE);
  }

  get scale(): number {
    return this.side / DIAL;
  }

  /** Takes `part` as its own, if it is not yet. */
  put(part: EvasObject, area: Area): void {
    c.elm_grid_pack(this.#grid, part, ...(area.map(Math.round) as Area));
  }

  /** Centres `part` on a point of the dial. */
  putOnDial(part: EvasObject, [x, y]: [number, number], width: number, height = width): void {
    const { scale } = this;
    const [left, top] = [
      this.width / 2 + (x - width / 2) * scale,
      this.height / 2 + (y - height / 2) * scale,
    ];
    this.put(part, [left, top, width * scale, height * scale]);
  }

  holds(part: EvasObject): boolean {
    return c.elm_object_parent_widget_get(part) === this.#grid;
  }

  /** Gives up `part` without deleting it. */
  release(part: EvasObject): void {
    c.elm_grid_unpack(this.#grid, part);
  }

  /** Where a point of the canvas is on the dial. With no layout, it is the middle. */
  toDial(point: { x: number; y: number }): [x: number, y: number] {
    const [x, y, width, height] = areaOf(this.host);
    const { scale } = this;
    return scale ? [(point.x - x - width / 2) / scale, (point.y - y - height / 2) / scale] : [0, 0];
  }
}
