import * as check from '../binding/runtime/checks';
import { type SameLayerRule, setSameLayerRule } from './extension/keys';

export interface ConfigureOptions {
  /**
   * Who gets Back and More among objects on one layer. `'topmost'`, the default, is what Tizen's library
   * does. `'first-registered'` is what its guide says, and uses the builtin dispatcher.
   */
  sameLayer?: SameLayerRule;
}

/** Changes node-efl's own settings, at any time. */
export function configure(options: ConfigureOptions): void {
  const site = 'configure';
  check.record(options, site, 'options');
  const { sameLayer, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new TypeError(`${site}: there is no option '${unknown}'`);
  if (sameLayer === undefined) return;
  if (!['topmost', 'first-registered'].includes(check.string(sameLayer, site, 'sameLayer')))
    check.outOfRange(sameLayer, "'topmost' or 'first-registered'", site, 'sameLayer');
  setSameLayerRule(sameLayer);
}
