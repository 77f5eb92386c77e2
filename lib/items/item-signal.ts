import { isEnding } from '../../binding/runtime/handles';
import { payloadOf, signalsOf } from '../core/signal-table';
import * as c from '../generated/functions';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';

/** Listens to a signal that carries an item, out of reach of `removeAllListeners`. Gives the way to stop. */
export function onItemSignal(widget: Widget, name: string, listener: (item: Item) => void): () => void {
  const callback = (_: unknown, given: unknown): void => {
    const item = payloadOf(signalsOf(widget).get(name), given) as Item | null;
    if (item && !isEnding(item)) listener(item);
  };
  c.raw_evas_object_smart_callback_add(widget, name, callback);
  return () => {
    if (!isEnding(widget)) c.raw_evas_object_smart_callback_del(widget, name, callback);
  };
}
