import { EflError, type EflErrorCode } from './errors';

/** What the addon needs from JavaScript. */
export interface AddonHooks {
  frame: Float64Array;
  /** A C callback was called. The frame has its type, its closure's id and its numbers. */
  onCallback(...values: unknown[]): unknown;
  /** The object whose handle is in the frame is being deleted. */
  onEnd(): void;
  /** Ends the process. If it returns, the addon does. */
  onDisplayLost(): void;
  makeError(code: EflErrorCode, message: string): Error;
}

/** native/addon.cc */
export interface Addon {
  tableHash: string;
  start(hooks: AddonHooks): void;
  call(...values: unknown[]): unknown;
  readPayload(type: number): unknown;
  release(handle: number): void;
  keepAlive(keep: boolean): void;
  /** The error that EFL logged during the latest call, or ''. */
  lastError(): string;
  /** The path of an EFL library that the addon's overrides do not reach, or ''. */
  libraryAhead(): string;
  counts(): { handles: number; iterations: number };
}

/**
 * Numbers and handles cross to the addon and back in this shared memory, which costs less than
 * Node-API's conversions. Slot 0 has the function's index, then its result; slot 1 + n has argument n.
 */
export const frame = new Float64Array(new ArrayBuffer(32 * Float64Array.BYTES_PER_ELEMENT));

/** Set once EFL runs. */
export let addon: Addon | undefined;
export let call: Addon['call'];
export let readPayload: Addon['readPayload'];

export function useAddon(started: Addon): void {
  addon = started;
  ({ call, readPayload } = started);
}

/** A result that the description says is never NULL when the call works. */
export function required<T>(value: T | null, site: string): T {
  if (value !== null) return value;
  throw new EflError('ERR_EFL_FAILED', `${site} failed: ${addon?.lastError() || 'EFL gave no result'}`);
}
