import * as check from '../../binding/runtime/checks';

/** Throws unless each value is a function or absent. */
export function checkOptionalCallbacks(site: string, callbacks: Record<string, unknown>): void {
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback != null) check.callback(callback, site, name);
  }
}
