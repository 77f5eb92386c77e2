import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { attached, isLive } from '../../binding/runtime/handles';
import type { SignalSource } from '../core/hooks';
import {
  bodyOfValues,
  type EdjeMessage,
  type EdjeMessageBody,
  MESSAGE_SHAPES,
  valuesOfBody,
} from '../edje/message-values';
import type { Edje } from '../evas/edje';
import type { Edje_Message_Type, Edje_Message_Values_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import { Edje_Message_Type_values as types } from '../generated/enums';
import * as c from '../generated/functions';
import type { Layout } from '../widgets/layout';

type Handler = (obj: Edje, type: Edje_Message_Type, id: number, msg: EdjeMessageBody) => void;

// Edje has room for one handler, which `node-efl/c` and the classes' listeners share.
const receiversOf = /* @__PURE__ */ attached(() => new Map<unknown, Handler>());

function setReceiver(edje: Edje, key: unknown, receiver: Handler | null): void {
  const receivers = receiversOf(edje);
  if (receiver) receivers.set(key, receiver);
  else receivers.delete(key);
  const deliver: Edje_Message_Values_Cb = (obj, type, id, strings, _stringCount, numbers) => {
    for (const each of [...receivers.values()])
      callListener(each, obj, type, id, bodyOfValues(types.toClass(type), [...strings], [...numbers]));
  };
  if (isLive(edje)) c.edje_message_values_handler_set(edje, receivers.size > 0 ? deliver : null);
}

/** `msg` has the fields of the type's struct: `str`, `val` or both, with arrays for the sets. */
export function edje_object_message_send(
  obj: Edje,
  type: Edje_Message_Type,
  id: number,
  msg: EdjeMessageBody | null,
): void {
  const site = 'edje_object_message_send';
  check.handle(obj, ClassId.Edje, site, 'obj');
  const name = types.toClass(types.check(type, site, 'type'));
  check.int(id, -(2 ** 31), 2 ** 31 - 1, site, 'id');
  c.edje_message_values_send(obj, type, id, ...valuesOfBody(name, msg ?? {}, site, ['msg.str', 'msg.val']));
}

export function edje_object_message_handler_set(obj: Edje, func: Handler | null): void {
  const site = 'edje_object_message_handler_set';
  check.handle(obj, ClassId.Edje, site, 'obj');
  setReceiver(obj, site, func == null ? null : check.callback(func, site, 'func'));
}

export function sendEdjeMessage(edje: Edje, message: EdjeMessage, site: string): void {
  check.record(message, site, 'message');
  const { type, id, text, value } = message as EdjeMessage & { text?: string; value?: never };
  const code = types.toC(type, site);
  const both = MESSAGE_SHAPES[type].val !== undefined;
  const values = valuesOfBody(type, { str: both ? text : value, val: value }, site, [
    both ? 'text' : 'value',
    'value',
  ]);
  c.edje_message_values_send(edje, code, check.int(id, -(2 ** 31), 2 ** 31 - 1, site, 'id'), ...values);
}

export const edjeMessages: SignalSource<Edje> = (edje, emit) => {
  setReceiver(edje, emit, (_obj, code, id, { str, val }) => {
    const body = str !== undefined && val !== undefined ? { text: str, value: val } : { value: str ?? val };
    emit({ id, type: types.toClass(code), ...(body.value !== undefined && body) });
  });
  return () => setReceiver(edje, emit, null);
};

export const layoutMessages: SignalSource<Layout> = (layout, emit, name) =>
  edjeMessages(c.elm_layout_edje_get(layout), emit, name);
