import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import * as c from '../generated/functions';
import type { Window } from '../widgets/window';

/** The engines draw nothing at other angles. */
export function quarterTurn(site: string, degrees: number): void {
  if (degrees % 90 !== 0) check.outOfRange(degrees, 'a multiple of 90', site, 'rotation');
}

export function socketWindow(site: string, window: Window): void {
  if (c.elm_win_type_get(window) !== c.ELM_WIN_SOCKET_IMAGE)
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: only a 'socket-image' window can listen`);
}
