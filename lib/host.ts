import { backendName } from './core/backend';
import {
  circleFeature,
  type ExtensionSource,
  floatingButtonFeature,
  keygrabFeature,
  rotaryFeature,
  rotaryMenuFeature,
} from './extension/features';
import { keysSource } from './extension/keys';

/** What serves this process. */
export const host = {
  /** `'native'` is real EFL; `'fallback'` is a model that draws nothing. */
  get backend(): 'native' | 'fallback' {
    return backendName();
  },

  /** Per feature: `'system'` is Tizen's libefl-extension, and `'builtin'` is node-efl's own code. */
  extension: {
    /** Back and More. */
    get keys(): ExtensionSource {
      return keysSource();
    },
    /** `eext_win_keygrab_set` and `_unset`. */
    get keygrab(): ExtensionSource {
      return keygrabFeature();
    },
    get rotary(): ExtensionSource {
      return rotaryFeature();
    },
    /** `CircleSurface`, `CircleObject` and its subclasses. */
    get circle(): ExtensionSource {
      return circleFeature();
    },
    /** `RotarySelector` and `MoreOption`. */
    get rotaryMenu(): ExtensionSource {
      return rotaryMenuFeature();
    },
    get floatingButton(): ExtensionSource {
      return floatingButtonFeature();
    },
  },
};
