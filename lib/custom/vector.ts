import * as check from '../../binding/runtime/checks';
import type { Evas_Vg_Path_Command } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { VgShape } from '../generated/classes';
import * as c from '../generated/functions';

export function evas_vg_shape_path_get(obj: VgShape): [op: Evas_Vg_Path_Command[], points: number[]] {
  const [commands, points] = c.evas_vg_shape_path_length_get(obj);
  return [c.vg_commands_get(obj, commands), c.vg_points_get(obj, points)];
}

/** Written here because Evas's own frees the renderer that a frame is using. */
export function evas_vg_shape_interpolate(
  obj: VgShape,
  from: VgShape,
  to: VgShape,
  pos_map: number,
): boolean {
  const site = 'evas_vg_shape_interpolate';
  for (const [name, shape] of Object.entries({ obj, from, to }))
    check.object(shape, ClassId.VgShape, site, name);
  check.number(pos_map, 0, 1, site, 'pos_map');
  if (!c.evas_vg_shape_equal_commands(from, to)) return false;
  const blend = <Values extends number[]>(read: (shape: VgShape) => Values): Values => {
    const ends = read(to);
    return read(from).map((start, index) => start + ((ends[index] as number) - start) * pos_map) as Values;
  };
  const [commands] = evas_vg_shape_path_get(from);
  c.evas_vg_shape_path_set(
    obj,
    commands,
    blend((shape) => evas_vg_shape_path_get(shape)[1]),
  );
  c.evas_vg_node_origin_set(obj, ...blend(c.evas_vg_node_origin_get));
  c.evas_vg_node_color_set(obj, ...blend(c.evas_vg_node_color_get));
  c.evas_vg_shape_stroke_color_set(obj, ...blend(c.evas_vg_shape_stroke_color_get));
  c.evas_vg_shape_stroke_width_set(
    obj,
    ...blend((shape): [number] => [c.evas_vg_shape_stroke_width_get(shape)]),
  );
  return true;
}
