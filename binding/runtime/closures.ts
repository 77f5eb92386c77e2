import { frame } from './addon';
import { throwLater } from './errors';
import { attached, endHandle, type Handle, isLive } from './handles';

/** A C callback type. `invoke` reads the frame, calls `fn` and gives its result as the addon takes it. */
export interface CallbackType {
  index: number;
  invoke(fn: never, values: unknown[]): unknown;
}

type Target = readonly [type: CallbackType, fn: unknown];

/**
 * The JavaScript functions behind one `void *data`. C holds only the id, so a call that comes after
 * the closure's end finds nothing and does nothing.
 */
export interface Closure {
  readonly id: number;
  readonly targets: readonly Target[];
  readonly once: boolean;
  owner?: Owned;
  /** What `add` or `replace` filed it under. */
  key?: string;
  /** Its neighbours among its owner's closures. A list costs each object less than a set and a map would. */
  older?: Closure;
  newer?: Closure;
}

interface Owned {
  readonly object: Handle | null;
  newest: Closure | undefined;
  running: number;
}

/** Stands for a signal's payload until the one who knows its type reads it. */
export const UNREAD_PAYLOAD: unknown = Symbol('unread payload');

const NOTHING: Closure = { id: 0, targets: [], once: false };
const MAX_ID = 2 ** 30;
const closures = new Map<number, Closure>();
const nothingOwned = (object: Handle | null): Owned => ({ object, newest: undefined, running: 0 });
const ownedByProcess = nothingOwned(null);
/** The closure that is running at each depth. */
const running: (Closure | undefined)[] = [];
/** The one that was called last, since events come in runs. */
let latest = NOTHING;
let lastId = 0;
let depth = 0;

const ownedByObject = /* @__PURE__ */ attached<Owned>(nothingOwned, (owned) => {
  while (owned.newest) close(owned.newest);
});

const ownedBy = (owner: Handle | null): Owned => (owner ? ownedByObject(owner) : ownedByProcess);

export function open(targets: readonly Target[], once: boolean): Closure {
  if (targets[0]?.[1] === null && targets.every(([, fn]) => fn === null)) return NOTHING;
  do lastId = (lastId % MAX_ID) + 1;
  while (closures.has(lastId));
  const closure = {
    id: lastId,
    targets,
    once,
    owner: undefined,
    key: undefined,
    older: undefined,
    newer: undefined,
  };
  closures.set(lastId, closure);
  return closure;
}

export function close(closure: Closure): void {
  const { id, owner, older, newer } = closure;
  if (closures.get(id) !== closure) return;
  closures.delete(id);
  if (latest === closure) latest = NOTHING;
  if (older) older.newer = newer;
  if (newer) newer.older = older;
  else if (owner) owner.newest = older;
  closure.older = closure.newer = undefined;
}

/** Files the closure under `key`, and ends it with `owner`. A null `owner` is the process. */
export function add(owner: Handle | null, key: string | undefined, closure: Closure): void {
  if (closures.get(closure.id) !== closure) return;
  if (owner && !isLive(owner)) return close(closure);
  const owned = ownedBy(owner);
  closure.owner = owned;
  closure.key = key;
  closure.older = owned.newest;
  if (owned.newest) owned.newest.newer = closure;
  owned.newest = closure;
}

/** Ends the closure with `owner`, or now if the call gave none. */
export function keepWith(owner: Handle | null, closure: Closure): void {
  if (owner) add(owner, undefined, closure);
  else close(closure);
}

/** Ends the latest closure that `add` filed for `fn`, and gives it so that C can be told its id. */
export function remove(owner: Handle | null, key: string, fn: unknown): Closure | undefined {
  let closure = ownedBy(owner).newest;
  while (closure && (closure.key !== key || closure.targets[0]?.[1] !== fn)) closure = closure.older;
  if (closure) close(closure);
  return closure;
}

export function removeAll(owner: Handle | null, key: string): void {
  for (let closure = ownedBy(owner).newest; closure;) {
    const { older } = closure;
    if (closure.key === key) close(closure);
    closure = older;
  }
}

/** For a setter, which has room for one callback. */
export function replace(owner: Handle | null, key: string, closure: Closure): void {
  removeAll(owner, key);
  add(owner, key, closure);
}

/** The addon's way in. `undefined` makes C get the callback type's default result. */
export function onCallback(...values: unknown[]): unknown {
  const id = (frame[1] as number) | 0;
  if (latest.id !== id) latest = closures.get(id) ?? NOTHING;
  const closure = latest;
  if (closure === NOTHING) return undefined;
  if (closure.once) close(closure);
  const { owner = ownedByProcess } = closure;
  owner.running++;
  running[depth++] = closure;
  try {
    // Iterators and destructuring would double the cost of a callback.
    for (let index = 0; index < closure.targets.length; index++) {
      const { 0: type, 1: fn } = closure.targets[index] as Target;
      if (type.index === frame[0] && fn) return type.invoke(fn as never, values);
    }
  } catch (error) {
    throwLater(error);
  } finally {
    owner.running--;
    running[--depth] = undefined;
  }
  return undefined;
}

/** The addon's notice that the object whose handle is in the frame is being deleted. */
export function onObjectEnd(): void {
  depth++;
  try {
    endHandle(frame[0] as number);
  } finally {
    depth--;
  }
}

/** Whether EFL's own frames are on the stack below this call. */
export const insideCallback = (): boolean => depth > 0;

/** How many of the object's callbacks and listeners EFL is inside right now. */
export const callbacksRunning = (owner: Handle): number => ownedByObject(owner).running;

/** The objects whose callbacks and listeners EFL is inside right now, of all or of those with these keys. */
export function objectsCallingBack(keys?: readonly string[]): Handle[] {
  if (depth === 0) return [];
  const wanted = running.filter((closure) => !keys || keys.includes(closure?.key ?? ''));
  return wanted.flatMap((closure) => closure?.owner?.object ?? []);
}

export const liveClosures = (): number => closures.size;
