import { addon } from './addon';
import { classInfo, isSubclass } from './classes';
import { callListener } from './errors';

// The addon gives an object as a ticket: its class id above its handle, which is a generation above a slot.
// native/handles.h has the same layout.
const HANDLE_RANGE = 2 ** 30;
const SLOT_MASK = 2 ** 23 - 1;

interface Extras {
  ending: boolean;
  /** Run while the object can still be used. */
  onEnd?: Set<() => void>;
  /** Run once it cannot. */
  cleanUp?: Set<() => void>;
  attached: unknown[];
}

/** One record, because a private field is slow to read in code that sees many classes. */
interface State {
  handle: number;
  classId: number;
  extras: Extras | undefined;
}

const identity = Symbol('identity');
const wrappers: (Handle | undefined)[] = [];
/** Beside `wrappers`, so that finding one reads no private field. */
const handleInSlot: number[] = [];
let made = 0;
let living = 0;
let keepers = 0;
let attachedCount = 0;

let readState: (wrapper: Handle) => State;
let hasHandle: (value: object) => value is Handle;

/** The one JavaScript object that stands for a native object. */
export class Handle {
  readonly #state: State;
  /** Makes two wrappers differ under a deep comparison, which sees no private field. */
  protected readonly [identity] = ++made;

  protected constructor(handle: number, classId: number) {
    this.#state = { handle, classId, extras: undefined };
  }

  static {
    readState = (wrapper) => wrapper.#state;
    hasHandle = (value) => #state in value;
  }
}

const readHandle = (wrapper: Handle): number => readState(wrapper).handle;
const readClassId = (wrapper: Handle): number => readState(wrapper).classId;
const readExtras = (wrapper: Handle): Extras | undefined => readState(wrapper).extras;
const extrasOf = (wrapper: Handle): Extras => (readState(wrapper).extras ??= { ending: false, attached: [] });

/** 0 unless the value is a live object of that class. Fast when it is one. */
export function handleAs(value: unknown, classId: number): number {
  try {
    const state = readState(value as Handle);
    return isSubclass(state.classId, classId) ? state.handle : 0;
  } catch {
    return 0;
  }
}

export const isHandle = (value: unknown): value is Handle =>
  typeof value === 'object' && value !== null && hasHandle(value);

/** 0 for null and for a deleted object. */
export const handleOf = (wrapper: Handle | null): number => (wrapper ? readHandle(wrapper) : 0);

export const classIdOf = (wrapper: Handle): number => readClassId(wrapper);

export const isLive = (wrapper: Handle): boolean => readHandle(wrapper) !== 0;

/** Whether it is deleted, or its `del` listeners are running. */
export const isEnding = (wrapper: Handle): boolean =>
  !isLive(wrapper) || readExtras(wrapper)?.ending === true;

/** Whether a value is a wrapper of that class or trait, without importing the class. */
export const isA = (value: unknown, classId: number): boolean =>
  isHandle(value) && isSubclass(readClassId(value), classId);

/** Holds Node's loop open where there is no addon to do it. */
let standIn: NodeJS.Timeout | undefined;

/** Adds or removes one reason for the process to stay alive. */
export function keepAlive(change: 1 | -1): void {
  keepers += change;
  if (addon) addon.keepAlive(keepers > 0);
  else if (keepers > 0) standIn ??= setInterval(() => {}, 2 ** 31 - 1);
  else standIn = void clearInterval(standIn);
}

/** Makes a wrapper without running its class's constructors, which would make another native object. */
export function createWrapper(handle: number, classId: number): Handle {
  const { wrapper, keepsAlive } = classInfo(classId);
  living++;
  if (keepsAlive) keepAlive(1);
  return Reflect.construct(Handle, [handle, classId], wrapper as typeof Handle) as Handle;
}

/** A wrapper for what only JavaScript implements. Its handle names slot 0, which the addon keeps empty. */
export const createBareWrapper = (classId: number): Handle => createWrapper(SLOT_MASK + 1, classId);

/** Gives a new object the class of what it was made to be, where its native class does not tell. */
export function reclass(wrapper: Handle, classId: number): void {
  readState(wrapper).classId = classId;
  Object.setPrototypeOf(wrapper, classInfo(classId).wrapper?.prototype ?? null);
}

export function wrap(ticket: number): Handle | null {
  if (ticket === 0) return null;
  const handle = ticket & (HANDLE_RANGE - 1);
  const slot = handle & SLOT_MASK;
  const known = wrappers[slot];
  if (known && handleInSlot[slot] === handle) return known;
  // Filling the gap keeps the arrays dense, and so fast.
  while (wrappers.length < slot) handleInSlot[wrappers.push(undefined) - 1] = 0;
  handleInSlot[slot] = handle;
  return (wrappers[slot] = createWrapper(handle, Math.floor(ticket / HANDLE_RANGE)));
}

/** What JavaScript made, as against what EFL made for itself. Oldest first. */
export const madeObjects = new Set<Handle>();

export function noteMade(wrapper: Handle | null): void {
  if (wrapper && isLive(wrapper)) madeObjects.add(wrapper);
}

function forget(wrapper: Handle): void {
  const handle = readHandle(wrapper);
  if (handle === 0) return;
  if (wrappers[handle & SLOT_MASK] === wrapper) wrappers[handle & SLOT_MASK] = undefined;
  readState(wrapper).handle = 0;
  madeObjects.delete(wrapper);
  living--;
  if (classInfo(readClassId(wrapper)).keepsAlive) keepAlive(-1);
}

function runOnce(hooks: Set<() => void> | undefined): void {
  hooks?.forEach((hook) => hooks.delete(hook) && callListener(hook));
}

/** Ends a wrapper whose object is being deleted. Its `del` listeners can still use it. */
export function end(wrapper: Handle): void {
  const extras = readExtras(wrapper);
  if (!extras) return forget(wrapper);
  if (extras.ending) return;
  extras.ending = true;
  try {
    runOnce(extras.onEnd);
    forget(wrapper);
    runOnce(extras.cleanUp);
  } catch (overflow) {
    // The addon will ask again, from a shallow stack.
    extras.ending = false;
    throw overflow;
  }
  extras.onEnd = extras.cleanUp = undefined;
}

export function endHandle(handle: number): void {
  const wrapper = wrappers[handle & SLOT_MASK];
  if (wrapper && readHandle(wrapper) === handle) end(wrapper);
}

/** Ends a wrapper whose object is gone, or must count as gone, though EFL has not said so. */
export function release(wrapper: Handle | null): void {
  if (!wrapper || isEnding(wrapper)) return;
  addon?.release(readHandle(wrapper));
  forget(wrapper);
  end(wrapper);
}

function addHook(wrapper: Handle, list: 'onEnd' | 'cleanUp', hook: () => void): () => void {
  const hooks = (extrasOf(wrapper)[list] ??= new Set());
  hooks.add(hook);
  return () => void hooks.delete(hook);
}

/** Calls `listener` just before the object goes. Gives the function that cancels this. */
export const onEnd = (wrapper: Handle, listener: () => void): (() => void) =>
  addHook(wrapper, 'onEnd', listener);

/** Calls `cleanUp` once the object is gone, which may be now. Gives the function that cancels this. */
export function afterEnd(wrapper: Handle, cleanUp: () => void): () => void {
  if (isLive(wrapper)) return addHook(wrapper, 'cleanUp', cleanUp);
  cleanUp();
  return () => {};
}

const owned = /* @__PURE__ */ attached(() => ({ known: false }));

/** For a pointer that its owner frees without notice. */
export function releaseWith(wrapper: Handle | null, owner: Handle | null): void {
  if (!wrapper || !owner || owned(wrapper).known) return;
  owned(wrapper).known = true;
  afterEnd(
    wrapper,
    afterEnd(owner, () => release(wrapper)),
  );
}

/**
 * State kept on wrappers, made on first use. It stands in for instance fields, which a wrapper
 * that EFL hands over would lack.
 */
export function attached<State, Wrapper extends Handle = Handle>(
  initial: (wrapper: Wrapper) => State,
): (wrapper: Wrapper) => State {
  const index = attachedCount++;
  return (wrapper) => (extrasOf(wrapper).attached[index] ??= initial(wrapper)) as State;
}

export const liveWrappers = (): number => living;
