import type { Evas_Vg_Path_Command } from '../generated/c-types';
import type { VgShape } from '../generated/classes';
import * as c from '../generated/functions';

export function evas_vg_shape_path_get(obj: VgShape): [op: Evas_Vg_Path_Command[], points: number[]] {
  const [commands, points] = c.evas_vg_shape_path_length_get(obj);
  return [c.vg_commands_get(obj, commands), c.vg_points_get(obj, points)];
}
