import type {
  Canvas,
  EvasBox,
  EvasGrid,
  EvasImage,
  EvasTable,
  Line,
  Polygon,
  Rectangle,
  Text,
  Textblock,
  Textgrid,
  Vg,
} from '../generated/classes';
import * as c from '../generated/functions';
import { madeByProgram as own } from '../guards/canvas';

// Widgets are built of the same kinds of object. Only the program's own may be deleted or rearranged.

export const evas_object_rectangle_add = (e: Canvas): Rectangle => own(c.raw_evas_object_rectangle_add(e));
export const evas_object_line_add = (e: Canvas): Line => own(c.raw_evas_object_line_add(e));
export const evas_object_polygon_add = (e: Canvas): Polygon => own(c.raw_evas_object_polygon_add(e));
export const evas_object_text_add = (e: Canvas): Text => own(c.raw_evas_object_text_add(e));
export const evas_object_textblock_add = (e: Canvas): Textblock => own(c.raw_evas_object_textblock_add(e));
export const evas_object_textgrid_add = (e: Canvas): Textgrid => own(c.raw_evas_object_textgrid_add(e));
export const evas_object_image_add = (e: Canvas): EvasImage => own(c.raw_evas_object_image_add(e));
export const evas_object_image_filled_add = (e: Canvas): EvasImage =>
  own(c.raw_evas_object_image_filled_add(e));
export const evas_object_vg_add = (e: Canvas): Vg => own(c.raw_evas_object_vg_add(e));
export const evas_object_box_add = (e: Canvas): EvasBox => own(c.raw_evas_object_box_add(e));
export const evas_object_table_add = (e: Canvas): EvasTable => own(c.raw_evas_object_table_add(e));
export const evas_object_grid_add = (e: Canvas): EvasGrid => own(c.raw_evas_object_grid_add(e));
