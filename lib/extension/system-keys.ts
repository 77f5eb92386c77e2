// The library gets one callback per object and key, which runs all of JavaScript's. It tells callbacks
// apart by their C function, and ours all share one.
import { attached, isEnding } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Callback_Type } from '../generated/c-types';
import * as c from '../generated/functions';

type Dispatch = (object: EvasObject, type: Eext_Callback_Type) => void;

const registered = /* @__PURE__ */ attached(() => new Map<Eext_Callback_Type, () => void>());
const postponed: (() => void)[] = [];
let dispatching = 0;

function register(object: EvasObject, type: Eext_Callback_Type, wanted: boolean, dispatch: Dispatch): void {
  const known = registered(object).get(type);
  if (isEnding(object) || wanted === (known !== undefined)) return;
  if (known) {
    registered(object).delete(type);
    c.system_key_callback_del(object, type, known);
    return;
  }
  const callback = (): void => {
    dispatching++;
    dispatch(object, type);
    dispatching--;
    queueMicrotask(catchUpLibrary);
  };
  registered(object).set(type, callback);
  c.system_key_callback_add(object, type, callback);
}

/** Makes the changes that had to wait, since the library frees what it is walking if it gets one mid-dispatch. */
export function catchUpLibrary(): void {
  if (dispatching === 0) for (const change of postponed.splice(0)) change();
}

/** Says whether `object` has any callback for that key. */
export function tellLibrary(
  object: EvasObject,
  type: Eext_Callback_Type,
  wanted: boolean,
  dispatch: Dispatch,
): void {
  postponed.push(() => register(object, type, wanted, dispatch));
  catchUpLibrary();
}
