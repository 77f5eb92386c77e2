// EFL's own take only a parent of the class that they make, and give nothing for any other.
import * as check from '../../binding/runtime/checks';
import { ClassId } from '../generated/class-ids';
import type { Canvas, EvasBox, EvasGrid, EvasObject, EvasTable } from '../generated/classes';
import * as c from '../generated/functions';
import { smartObject } from '../guards/canvas-containers';

function addTo<Made extends EvasObject>(site: string, parent: EvasObject, add: (e: Canvas) => Made): Made {
  smartObject(site, check.object(parent, ClassId.EvasObject, site, 'parent'));
  const made = add(c.evas_object_evas_get(parent));
  try {
    c.evas_object_smart_member_add(made, parent);
  } catch (error) {
    made.delete();
    throw error;
  }
  return made;
}

export const evas_object_box_add_to = (parent: EvasObject): EvasBox =>
  addTo('evas_object_box_add_to', parent, c.evas_object_box_add);
export const evas_object_table_add_to = (parent: EvasObject): EvasTable =>
  addTo('evas_object_table_add_to', parent, c.evas_object_table_add);
export const evas_object_grid_add_to = (parent: EvasObject): EvasGrid =>
  addTo('evas_object_grid_add_to', parent, c.evas_object_grid_add);
