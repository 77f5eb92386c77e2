import { frame } from './addon';
import { throwLater } from './errors';
import { afterEnd, attached, endHandle, type Handle } from './handles';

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
}

interface Owned {
  readonly object: Handle | null;
  all: Set<Closure>;
  byKey: Map<string, Closure[]>;
  running: number;
}

/** Stands for a signal's payload until the one who knows its type reads it. */
export const UNREAD_PAYLOAD: unknown = Symbol('unread payload');

const NOTHING: Closure = { id: 0, targets: [], once: false };
const MAX_ID = 2 ** 30;
const closures = new Map<number, Closure>();
const nothingOwned = (object: Handle | null): Owned => ({
  object,
  all: new Set(),
  byKey: new Map(),
  running: 0,
});
const ownedByProcess = nothingOwned(null);
/** The closure that is running at each depth. */
const running: (Closure | undefined)[] = [];
let lastId = 0;
let depth = 0;

const ownedByObject = /* @__PURE__ */ attached<Owned>(nothingOwned);
const watched = /* @__PURE__ */ attached((owner) =>
  afterEnd(owner, () => {
    ownedByObject(owner).all.forEach(close);
    ownedByObject(owner).byKey.clear();
  }),
);

const ownedBy = (owner: Handle | null): Owned => (owner ? ownedByObject(owner) : ownedByProcess);

function own(owner: Handle | null, closure: Closure): void {
  if (closure === NOTHING) return;
  closure.owner = ownedBy(owner);
  closure.owner.all.add(closure);
  if (owner) watched(owner);
}

export function open(targets: readonly Target[], once: boolean): Closure {
  if (targets.every(([, fn]) => fn === null)) return NOTHING;
  do lastId = (lastId % MAX_ID) + 1;
  while (closures.has(lastId));
  const closure = { id: lastId, targets, once, owner: undefined, key: undefined };
  closures.set(lastId, closure);
  return closure;
}

export function close(closure: Closure): void {
  closures.delete(closure.id);
  closure.owner?.all.delete(closure);
}

/** Ends the closure with `owner`, or now if the call gave none. */
export function keepWith(owner: Handle | null, closure: Closure): void {
  if (owner) own(owner, closure);
  else close(closure);
}

/** For a setter, which has room for one callback. */
export function replace(owner: Handle | null, key: string, closure: Closure): void {
  const { byKey } = ownedBy(owner);
  byKey.get(key)?.forEach(close);
  byKey.set(key, [closure]);
  if (closure !== NOTHING) closure.key = key;
  own(owner, closure);
}

export function add(owner: Handle | null, key: string, closure: Closure): void {
  const { byKey } = ownedBy(owner);
  const added = byKey.get(key);
  if (closure !== NOTHING) closure.key = key;
  if (added) added.push(closure);
  else byKey.set(key, [closure]);
  own(owner, closure);
}

/** Ends the latest closure that `add` made for `fn`, and gives it so that C can be told its id. */
export function remove(owner: Handle | null, key: string, fn: unknown): Closure | undefined {
  const { byKey } = ownedBy(owner);
  const added = byKey.get(key) ?? [];
  const index = added.findLastIndex(({ targets }) => targets[0]?.[1] === fn);
  const [closure] = index < 0 ? [] : added.splice(index, 1);
  if (added.length === 0) byKey.delete(key);
  if (closure) close(closure);
  return closure;
}

/** The addon's way in. `undefined` makes C get the callback type's default result. */
export function onCallback(...values: unknown[]): unknown {
  const closure = closures.get((frame[1] as number) | 0);
  if (!closure) return undefined;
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
