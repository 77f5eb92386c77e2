import { addon } from './addon';
import { classInfo, isSubclass } from './classes';
import { callListener } from './errors';

// The addon gives an object as a ticket: its class id above its handle, which is a generation above a slot.
// native/handles.h has the same layout.
const HANDLE_RANGE = 2 ** 30;
const SLOT_MASK = 2 ** 23 - 1;

type Hooks = Set<() => void>;

/** One record, because a private field is slow to read in code that sees many classes. */
interface State {
  /** 0 once the object is gone. */
  handle: number;
  classId: number;
  ending: boolean;
  /** By JavaScript, and not by EFL for itself. */
  made: boolean;
  /** Run while the object can still be used. */
  onEnd: Hooks | undefined;
  /** Run once it cannot. */
  cleanUp: Hooks | undefined;
  attached: unknown[] | undefined;
}

const identity = Symbol('identity');
const wrappers: (Handle | undefined)[] = [];
/** Beside `wrappers`, so that a call need read no private field. */
const states: (State | undefined)[] = [];
/** What ends each kind of attached state, by its index. */
const disposers: (((state: never) => void) | undefined)[] = [];
let wrapped = 0;
let living = 0;
let keepers = 0;

let stateOf: (wrapper: Handle) => State;
let hasHandle: (value: object) => value is Handle;

/** The one JavaScript object that stands for a native object. */
export class Handle {
  readonly #state: State;
  /** Makes two wrappers differ under a deep comparison, which sees no private field. */
  protected readonly [identity] = ++wrapped;

  protected constructor(handle: number, classId: number) {
    this.#state = {
      handle,
      classId,
      ending: false,
      made: false,
      onEnd: undefined,
      cleanUp: undefined,
      attached: undefined,
    };
    // V8 can inline the read of a named property, and not of a private one. It is only a hint, which anyone can forge.
    if (handle !== 0) Object.defineProperty(this, '_slot', { value: handle & SLOT_MASK });
  }

  static {
    stateOf = (wrapper) => wrapper.#state;
    hasHandle = (value) => #state in value;
  }
}

/** Throws if the value is no wrapper. */
function quickStateOf(value: unknown): State {
  const slot = (value as { _slot: number })._slot | 0;
  return wrappers[slot] === value ? (states[slot] as State) : stateOf(value as Handle);
}

/** 0 unless the value is a live object of that class. Fast when it is one. */
export function handleAs(value: unknown, classId: number): number {
  try {
    const state = quickStateOf(value);
    return isSubclass(state.classId, classId) ? state.handle : 0;
  } catch {
    return 0;
  }
}

export const isHandle = (value: unknown): value is Handle =>
  typeof value === 'object' && value !== null && hasHandle(value);

/** 0 for null and for a deleted object. */
export const handleOf = (wrapper: Handle | null): number => (wrapper ? stateOf(wrapper).handle : 0);

export const classIdOf = (wrapper: Handle): number => quickStateOf(wrapper).classId;

export const isLive = (wrapper: Handle): boolean => stateOf(wrapper).handle !== 0;

/** Whether it is deleted, or its `del` listeners are running. */
export function isEnding(wrapper: Handle): boolean {
  const { handle, ending } = stateOf(wrapper);
  return handle === 0 || ending;
}

/** Whether a value is a wrapper of that class or trait, without importing the class. */
export const isA = (value: unknown, classId: number): boolean =>
  isHandle(value) && isSubclass(stateOf(value).classId, classId);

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
  stateOf(wrapper).classId = classId;
  Object.setPrototypeOf(wrapper, classInfo(classId).wrapper?.prototype ?? null);
}

export function wrap(ticket: number): Handle | null {
  if (ticket === 0) return null;
  const handle = ticket & (HANDLE_RANGE - 1);
  const slot = handle & SLOT_MASK;
  return states[slot]?.handle === handle ? (wrappers[slot] as Handle) : wrapAnew(ticket, handle, slot);
}

function wrapAnew(ticket: number, handle: number, slot: number): Handle {
  const wrapper = createWrapper(handle, Math.floor(ticket / HANDLE_RANGE));
  const state = stateOf(wrapper);
  // Filling the gap keeps the arrays dense, and so fast.
  while (wrappers.length < slot) states[wrappers.push(undefined) - 1] = undefined;
  states[slot] = state;
  return (wrappers[slot] = wrapper);
}

/** What a test sees of the objects that JavaScript made, oldest first. `lib` takes its own helpers out. */
export const madeObjects = new Set<Handle>();

export function noteMade(wrapper: Handle | null): void {
  if (!wrapper || !isLive(wrapper)) return;
  stateOf(wrapper).made = true;
  madeObjects.add(wrapper);
}

/** Whether JavaScript made it, so that no widget holds a bare pointer to it. */
export const isMade = (wrapper: Handle): boolean => stateOf(wrapper).made;

function forget(wrapper: Handle, state: State): void {
  if (state.handle === 0) return;
  const slot = state.handle & SLOT_MASK;
  if (wrappers[slot] === wrapper) wrappers[slot] = states[slot] = undefined;
  state.handle = 0;
  madeObjects.delete(wrapper);
  living--;
  if (classInfo(state.classId).keepsAlive) keepAlive(-1);
}

function runOnce(hooks: Hooks): void {
  hooks.forEach((hook) => hooks.delete(hook) && callListener(hook));
}

function dispose(attached: readonly unknown[]): void {
  for (let index = 0; index < attached.length; index++) {
    if (attached[index] !== undefined) disposers[index]?.(attached[index] as never);
  }
}

/** Those whose clean-up met a full stack, and that no handle leads to any more. */
const halfEnded: Handle[] = [];

/** Ends a wrapper whose object is being deleted. Its `del` listeners can still use it. */
export function end(wrapper: Handle): void {
  const state = stateOf(wrapper);
  if (state.ending) return;
  state.ending = true;
  try {
    if (state.onEnd) runOnce(state.onEnd);
    forget(wrapper, state);
    if (state.attached) dispose(state.attached);
    if (state.cleanUp) runOnce(state.cleanUp);
  } catch (overflow) {
    // The addon will ask again, from a shallow stack.
    state.ending = false;
    if (state.handle === 0) halfEnded.push(wrapper);
    throw overflow;
  }
  state.onEnd = state.cleanUp = undefined;
}

export function endHandle(handle: number): void {
  while (halfEnded.length > 0) end(halfEnded.pop() as Handle);
  const slot = handle & SLOT_MASK;
  if (states[slot]?.handle === handle) end(wrappers[slot] as Handle);
}

/** Ends a wrapper whose object is gone, or must count as gone, though EFL has not said so. */
export function release(wrapper: Handle | null): void {
  if (!wrapper || isEnding(wrapper)) return;
  const state = stateOf(wrapper);
  addon?.release(state.handle);
  forget(wrapper, state);
  end(wrapper);
}

function addHook(wrapper: Handle, list: 'onEnd' | 'cleanUp', hook: () => void): () => void {
  const hooks = (stateOf(wrapper)[list] ??= new Set());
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
 * that EFL hands over would lack. `onGone` is a cheaper `afterEnd`, which comes before those and must not throw.
 */
export function attached<Value, Wrapper extends Handle = Handle>(
  initial: (wrapper: Wrapper) => Value,
  onGone?: (value: Value) => void,
): (wrapper: Wrapper) => Value {
  // Numbered as they come into use, which keeps each wrapper's array short.
  let index = -1;
  return (wrapper) => {
    if (index < 0) index = disposers.push(onGone) - 1;
    return ((stateOf(wrapper).attached ??= [])[index] ??= initial(wrapper)) as Value;
  };
}

export const liveWrappers = (): number => living;
