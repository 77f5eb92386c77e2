import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { EflError } from '../../binding/runtime/errors';
import { attached } from '../../binding/runtime/handles';
import type { Props } from '../core/construct';
import { create } from '../core/hooks';
import { locate } from '../files/paths';
import { PrefsDataBase } from '../generated/classes/prefs-data';
import * as c from '../generated/functions';
import { type PrefsValue, typeOfValue } from '../system/prefs-values';

const source = /* @__PURE__ */ attached((): { file?: string } => ({}));

/**
 * The values of a `Prefs` page called `main`, and the file that keeps them. The file need not exist yet.
 * Deleting it saves what has changed, once no `Prefs` shows it.
 *
 * @example
 * using data = new PrefsData('settings.cfg');
 * data.setValue('main:volume', 7);
 * data.save();
 */
export class PrefsData extends PrefsDataBase {
  constructor(file: string | URL, props?: Props<PrefsData>) {
    super(file, props);
  }

  /** @internal */
  static override [create](file: string | URL): PrefsData {
    const path = locate(file, 'PrefsData');
    const data = c.elm_prefs_data_new(path, null, c.EET_FILE_MODE_READ_WRITE);
    source(data).file = path;
    return data;
  }

  /** Null if there is no such value. */
  getValue(name: string): PrefsValue | null {
    return c.elm_prefs_data_value_get(this, name)?.[1] ?? null;
  }

  /** A value keeps the type that it was first given: a whole number stays whole. */
  setValue(name: string, value: PrefsValue): void {
    const type = c.elm_prefs_data_value_get(this, name)?.[0] ?? typeOfValue(value);
    c.elm_prefs_data_value_set(this, name, type, value);
  }

  /** Writes the file, and keeps the one before as `<file>.bkp`. */
  save(): void {
    const { file } = source(this);
    try {
      // EFL reports success even when it could not write.
      if (file) accessSync(dirname(file), constants.W_OK);
    } catch (cause) {
      throw new EflError('ERR_EFL_FAILED', `PrefsData.save: ${(cause as Error).message}`, { cause });
    }
    if (!c.elm_prefs_data_save(this, null, null))
      throw new EflError('ERR_EFL_INVALID_STATE', 'PrefsData.save: it was opened for reading only');
  }
}
