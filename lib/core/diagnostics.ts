import { addon } from '../../binding/runtime/addon';
import { liveClosures } from '../../binding/runtime/closures';
import { liveWrappers } from '../../binding/runtime/handles';

export interface ResourceCounts {
  /** Native objects that JavaScript has seen and EFL has not deleted. */
  handles: number;
  wrappers: number;
  /** JavaScript functions that C can call. */
  callbacks: number;
  /** Turns of Ecore's loop so far. It stands still while the app is idle. */
  iterations: number;
}

/** What the binding holds right now, for finding leaks and wake-ups. */
export function resourceCounts(): ResourceCounts {
  const { handles, iterations } = addon?.counts() ?? { handles: liveWrappers(), iterations: 0 };
  return { handles, wrappers: liveWrappers(), callbacks: liveClosures(), iterations };
}
