// Chooses, per feature, between Tizen's libefl-extension and our own code. A choice is made on first use and kept.
import { EflError } from '../../binding/runtime/errors';
import { backendName } from '../core/backend';
import * as c from '../generated/functions';

export type ExtensionSource = 'system' | 'builtin';

const LIBRARY = 'libefl-extension.so.0';

function forcedSource(): ExtensionSource | undefined {
  const forced = process.env.NODE_EFL_EXTENSION || undefined;
  if (forced === undefined || forced === 'system' || forced === 'builtin') return forced;
  throw new EflError('ERR_EFL_UNAVAILABLE', `NODE_EFL_EXTENSION must be system or builtin, not "${forced}"`);
}

/** Null if the library is there and has these functions, or else why not. */
function libraryProblem(symbols: readonly string[]): string | null {
  if (backendName() !== 'native') return 'the fallback backend cannot call it';
  const problem = c.library_open(LIBRARY);
  if (problem !== null) return problem;
  const missing = symbols.find((symbol) => !c.symbol_exists(symbol));
  return missing ? `it has no ${missing}` : null;
}

/**
 * Gives the function that tells who serves a feature.
 * @param symbols What the library must have for it.
 * @param otherProblem Asked last: null, or one more reason why the library cannot serve.
 */
function extensionFeature(
  name: string,
  symbols: readonly string[],
  otherProblem: () => string | null = () => null,
): () => ExtensionSource {
  let chosen: ExtensionSource | undefined;
  const choose = (): ExtensionSource => {
    const forced = forcedSource();
    if (forced === 'builtin') return forced;
    const problem = libraryProblem(symbols) ?? otherProblem();
    if (problem === null) return 'system';
    if (!forced) return 'builtin';
    throw new EflError(
      'ERR_EFL_UNAVAILABLE',
      `NODE_EFL_EXTENSION is system, but ${LIBRARY} cannot serve ${name}: ${problem}`,
    );
  };
  return () => (chosen ??= choose());
}

export const keysFeature = /* @__PURE__ */ extensionFeature('the Back and More keys', [
  'eext_object_event_callback_add',
  'eext_object_event_callback_del',
]);

export const keygrabFeature = /* @__PURE__ */ extensionFeature('key grabs', [
  'eext_win_keygrab_set',
  'eext_win_keygrab_unset',
]);

export const rotaryFeature = /* @__PURE__ */ extensionFeature(
  'rotation',
  [
    'eext_rotary_event_handler_add',
    'eext_rotary_object_event_callback_add',
    'eext_rotary_object_event_callback_priority_add',
    'eext_rotary_object_event_activated_set',
  ],
  () => c.system_rotary_problem(),
);

/** The library's round widgets listen to its own rotary code, so they serve only where that does. */
const unlessRotationIsServed = () => (rotaryFeature() === 'system' ? null : 'it does not serve rotation');

export const circleFeature = /* @__PURE__ */ extensionFeature(
  'circle widgets',
  ['eext_circle_object_add', 'eext_circle_object_slider_add'],
  unlessRotationIsServed,
);

const SELECTOR_GROUP = 'elm/layout/rotary_selector/default';

/** Without its layouts, the library's selector goes on using the parts that it failed to place. */
const unlessThemeHasSelector = () =>
  c.elm_theme_group_path_find(null, SELECTOR_GROUP) ? null : `the theme has no ${SELECTOR_GROUP}`;

export const rotaryMenuFeature = /* @__PURE__ */ extensionFeature(
  'rotary selectors and more options',
  ['eext_rotary_selector_add', 'eext_more_option_add'],
  () => unlessRotationIsServed() ?? unlessThemeHasSelector(),
);

export const floatingButtonFeature = /* @__PURE__ */ extensionFeature('floating buttons', [
  'eext_floatingbutton_add',
]);
