export type EflErrorCode =
  /** The object, or something that owned it, was deleted. */
  | 'ERR_EFL_DELETED'
  /** There is no display to open a window on. */
  | 'ERR_EFL_NO_DISPLAY'
  /** This backend, or this version of EFL, cannot do it. */
  | 'ERR_EFL_UNSUPPORTED'
  /** The backend or library that an environment variable demands cannot be loaded. */
  | 'ERR_EFL_UNAVAILABLE'
  /** EFL was used outside the main thread. */
  | 'ERR_EFL_WRONG_THREAD'
  /** The call is not possible in the object's present state. */
  | 'ERR_EFL_INVALID_STATE'
  /** A file is missing, unreadable or malformed. */
  | 'ERR_EFL_LOAD'
  /** EFL refused the call. */
  | 'ERR_EFL_FAILED';

/** Any failure other than a bad argument, which is a `TypeError` or a `RangeError`. */
export class EflError extends Error {
  static {
    this.prototype.name = 'EflError';
  }

  constructor(
    readonly code: EflErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Sends an error to `uncaughtException`, as if a timer had thrown it. */
export function throwLater(error: unknown): void {
  process.nextTick(() => {
    throw error;
  });
}

/** Calls a listener so that what it throws disturbs neither EFL nor the other listeners. */
export function callListener<Args extends unknown[], Result>(
  listener: (...args: Args) => Result,
  ...args: Args
): Result | undefined {
  try {
    return listener(...args);
  } catch (error) {
    throwLater(error);
    return undefined;
  }
}
