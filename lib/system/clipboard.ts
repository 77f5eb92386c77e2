import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { readSelection } from '../custom/selection';
import { openWindows } from '../custom/window';
import type { Elm_Sel_Type } from '../generated/c-types';
import { Elm_Sel_Format_values } from '../generated/enums';
import * as c from '../generated/functions';
import type { Window } from '../widgets/window';
import { type ContentFormat, oneFormat } from './formats';

const formatNamed = (name: ContentFormat, site: string): number =>
  oneFormat(Elm_Sel_Format_values.toC([name], site), site);

/**
 * Data shared with other applications. It belongs to the oldest open window, and goes with that.
 *
 * @example
 * clipboard.writeText('Copied');
 * console.log(await clipboard.readText());
 */
export class Clipboard {
  readonly #selection: Elm_Sel_Type;

  /** @internal */
  constructor(selection: Elm_Sel_Type) {
    this.#selection = selection;
  }

  get #owner(): Window {
    const [oldest] = openWindows;
    if (!oldest) throw new EflError('ERR_EFL_INVALID_STATE', 'The clipboard needs an open window');
    return oldest;
  }

  writeText(text: string): void {
    this.write('text', check.string(text, 'Clipboard.writeText', 'text'));
  }

  /** Null if it holds no text. */
  async readText(): Promise<string | null> {
    return (await this.read('text'))?.toString() ?? null;
  }

  /** An `'image'` is the bytes of a PNG, JPEG, BMP, GIF or TIFF file. */
  write(format: ContentFormat, data: string | Uint8Array): void {
    if (!c.elm_cnp_selection_set(this.#owner, this.#selection, formatNamed(format, 'Clipboard.write'), data))
      throw new EflError('ERR_EFL_FAILED', 'Clipboard.write: the display refused the data');
  }

  /** Null if it holds nothing in that format. */
  async read(format: ContentFormat): Promise<Buffer | null> {
    const found = await readSelection(this.#owner, this.#selection, formatNamed(format, 'Clipboard.read'));
    return found?.data ?? null;
  }

  clear(): void {
    c.elm_object_cnp_selection_clear(this.#owner, this.#selection);
  }
}

/** What Copy and Paste use. */
export const clipboard = /* @__PURE__ */ new Clipboard(c.ELM_SEL_TYPE_CLIPBOARD);

/** The text that was last selected, which the middle button pastes. */
export const primarySelection = /* @__PURE__ */ new Clipboard(c.ELM_SEL_TYPE_PRIMARY);
