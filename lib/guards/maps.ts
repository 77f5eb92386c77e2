import * as check from '../../binding/runtime/checks';
import type { EvasMap } from '../generated/classes';
import * as c from '../generated/functions';

const MAX_COORDINATE = 32767;

export function wholeQuads(site: string, count: number): void {
  if (count % 4 !== 0) check.outOfRange(count, 'a multiple of 4', site, 'count');
}

export function oneQuad(site: string, map: EvasMap): void {
  if (c.evas_map_count_get(map) !== 4) throw new RangeError(`${site}: the map must have 4 points`);
}

export function mapPoint(site: string, map: EvasMap, index: number): void {
  check.number(index, 0, c.evas_map_count_get(map) - 1, site, 'idx');
}

/** Zooms add up, and Evas's rasteriser overflows. */
export function drawableMap(site: string, map: EvasMap | null): void {
  for (let index = 0; map && index < c.evas_map_count_get(map); index++) {
    if (c.evas_map_point_coord_get(map, index).some((value) => Math.abs(value) > MAX_COORDINATE))
      throw new RangeError(`${site}: point ${index} of the map lies beyond ±${MAX_COORDINATE}`);
  }
}
