import { backendName } from './core/backend';

/** What serves this process. */
export const host = {
  /** `'native'` is real EFL; `'fallback'` is a model that draws nothing. */
  get backend(): 'native' | 'fallback' {
    return backendName();
  },
};
