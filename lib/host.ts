import { backendName } from './core/backend';
import { circleFeature, type ExtensionSource, rotaryFeature } from './extension/features';
import { keysSource } from './extension/keys';

/** What serves this process. */
export const host = {
  /** `'native'` is real EFL; `'fallback'` is a model that draws nothing. */
  get backend(): 'native' | 'fallback' {
    return backendName();
  },

  /** Per feature: `'system'` is Tizen's libefl-extension, and `'builtin'` is node-efl's own code. */
  extension: {
    get keys(): ExtensionSource {
      return keysSource();
    },
    get rotary(): ExtensionSource {
      return rotaryFeature();
    },
    get circle(): ExtensionSource {
      return circleFeature();
    },
  },
};
