import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA, isMade } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Window } from '../widgets/window';
import { refuseInternal } from './canvas';
import { imageArea } from './pixels';

const MAX_WINDOW_SIDE = 32767;

/** Unlike other objects, a window has memory for each of its pixels. */
export function windowSize(site: string, obj: EvasObject, width: number, height: number): void {
  if (!isA(obj, ClassId.Window)) return;
  check.number(width, 0, MAX_WINDOW_SIDE, site, "a window's width");
  check.number(height, 0, MAX_WINDOW_SIDE, site, "a window's height");
  imageArea(site, width, height);
}

/** The engines draw nothing at other angles. */
export function quarterTurn(site: string, degrees: number): void {
  if (degrees % 90 !== 0) check.outOfRange(degrees, 'a multiple of 90', site, 'rotation');
}

export function socketWindow(site: string, window: Window): void {
  if (c.elm_win_type_get(window) !== c.ELM_WIN_SOCKET_IMAGE)
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: only a 'socket-image' window can listen`);
}

/** A window's content lies inside its frame, which is the one part of a window that has no smart parent. */
export function notWindowFrame(site: string, content: EvasObject): void {
  if (isA(content, ClassId.Edje) && !isMade(content) && !c.evas_object_smart_parent_get(content))
    refuseInternal(site);
}
