import { callListener } from '../../binding/runtime/errors';
import { attached, type Handle, isLive } from '../../binding/runtime/handles';

export type Relayed = (payload: never) => unknown;

const listsOf = /* @__PURE__ */ attached(() => new Map<string, Relayed[]>());

/**
 * The listeners, to add to or remove from, of an event after which EFL goes on using `owner`. They are
 * called once EFL has returned, so they may delete it. `connect` runs on the first use of `key`.
 */
export function relayed(
  owner: Handle,
  key: string,
  connect: (send: (payload: unknown) => void) => void,
): Relayed[] {
  const known = listsOf(owner).get(key);
  if (known) return known;
  const listeners: Relayed[] = [];
  connect((payload) => {
    for (const listener of listeners) {
      queueMicrotask(() => {
        if (isLive(owner) && listeners.includes(listener)) callListener(listener, payload as never);
      });
    }
  });
  listsOf(owner).set(key, listeners);
  return listeners;
}

/** Removes the latest entry that matches, and gives whether there was one. */
export function removeLast<T>(list: T[], matches: (entry: T) => boolean): boolean {
  const index = list.findLastIndex(matches);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
