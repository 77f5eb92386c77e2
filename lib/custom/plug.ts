import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { attached } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Plug } from '../generated/classes';
import * as c from '../generated/functions';

const stateOf = /* @__PURE__ */ attached(() => ({ used: false }));

/** A plug connects once. EFL would lose track of the first connection's handlers, which then outlive the plug. */
export function elm_plug_connect(obj: Plug, svcname: string, svcnum: number, svcsys: boolean): boolean {
  const site = 'elm_plug_connect';
  const state = stateOf(check.object(obj, ClassId.Plug, site, 'obj'));
  if (state.used)
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: a plug connects once; make a new one`);
  return (state.used = c.raw_elm_plug_connect(obj, svcname, svcnum, svcsys));
}
