import type { Canvas, Rectangle } from '../generated/classes';
import * as c from '../generated/functions';
import { madeByProgram } from '../guards/canvas';

export const evas_object_rectangle_add = (e: Canvas): Rectangle =>
  madeByProgram(c.raw_evas_object_rectangle_add(e));
