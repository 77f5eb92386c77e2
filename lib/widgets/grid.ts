import type { EvasObject } from '../evas/evas-object';
import { GridBase } from '../generated/classes/grid';
import * as c from '../generated/functions';
import { childOf } from '../guards/tree';

/**
 * Places its children freely, in units that stretch with it.
 *
 * @example
 * const grid = new Grid(parent, { expand: true, fill: true });
 * grid.pack(new Button(grid, { text: 'Middle' }), 25, 25, 50, 50);
 */
export class Grid extends GridBase {
  /** Adds a child, or moves one. The numbers are in the units of `gridSize`. */
  pack(child: EvasObject, x: number, y: number, width: number, height: number): this {
    c.elm_grid_pack(this, child, x, y, width, height);
    return this;
  }

  areaOf(child: EvasObject): [x: number, y: number, width: number, height: number] {
    childOf('Grid.areaOf', this, child);
    return c.elm_grid_pack_get(child);
  }

  /** Deletes its children. */
  clear(): void {
    c.elm_grid_clear(this, true);
  }

  /** Takes its children out. They are neither deleted nor hidden. */
  unpackAll(): void {
    c.elm_grid_clear(this, false);
  }
}
