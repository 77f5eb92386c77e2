import { existsSync } from 'node:fs';
import { EflError } from '../../binding/runtime/errors';
import { locate } from '../files/paths';
import { PrefsBase } from '../generated/classes/prefs';
import * as c from '../generated/functions';
import type { PrefsValue } from '../system/prefs-values';
import type { PrefsData } from './prefs-data';

/**
 * A page of settings, built from a description that `elm_prefs_cc` has compiled. Items are named `page:item`.
 *
 * @example
 * const prefs = new Prefs(parent);
 * prefs.load('settings.epb');
 * prefs.data = new PrefsData('settings.cfg', { autoSave: true });
 * prefs.on('item,changed', (name) => console.log(name, prefs.getValue(name)));
 */
export class Prefs extends PrefsBase {
  /** Shows a page of an `.epb` file. A `Prefs` loads one page in its life. */
  load(file: string | URL, page = 'main'): void {
    const path = locate(file, 'Prefs.load');
    if (!existsSync(path)) throw new EflError('ERR_EFL_LOAD', `Prefs.load: there is no file ${path}`);
    if (!c.elm_prefs_file_set(this, path, page))
      throw new EflError('ERR_EFL_LOAD', `Prefs.load: ${path} is not an .epb file with a page '${page}'`);
  }

  /** Where the values come from and are saved. Set it after `load`. */
  get data(): PrefsData | null {
    return c.elm_prefs_data_get(this);
  }

  set data(data: PrefsData | null) {
    if (!c.elm_prefs_data_set(this, data))
      throw new EflError('ERR_EFL_INVALID_STATE', 'Prefs.data: load a page first');
  }

  /** What an item shows, or null for one that holds no value. */
  getValue(name: string): PrefsValue | null {
    return c.elm_prefs_item_value_get(this, name);
  }

  setValue(name: string, value: PrefsValue): void {
    if (!c.elm_prefs_item_value_set(this, name, value))
      throw new EflError('ERR_EFL_FAILED', `Prefs.setValue: ${name} refused the value`);
  }

  /** Gives every item its default. */
  reset(): void {
    c.elm_prefs_reset(this, c.ELM_PREFS_RESET_DEFAULTS);
  }
}
