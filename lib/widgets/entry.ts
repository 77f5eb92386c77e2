import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { isRegExp } from 'node:util/types';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { attached } from '../../binding/runtime/handles';
import { setUp } from '../core/hooks';
import type { EvasObject } from '../evas/evas-object';
import { locate } from '../files/paths';
import type { TextFileFormat } from '../generated/class-types';
import type { EntryMenuItem } from '../generated/classes';
import { EntryBase } from '../generated/classes/entry';
import { Elm_Text_Format_values as formats } from '../generated/enums';
import * as c from '../generated/functions';
import { cannotLoad, textFileIfAny } from '../guards/chosen-files';
import { blockText, markupToText, plainText } from '../views/plain-text';

export type EntryValidator = RegExp | ((text: string) => boolean);

export interface EntryMenuItemOptions {
  /** The name of a standard icon, or the absolute path of an image. */
  icon?: string;
  onSelect?: (item: EntryMenuItem) => void;
}

interface Rules {
  maxLength: number;
  validator: EntryValidator | null;
}

const rulesOf = /* @__PURE__ */ attached((): Rules => ({ maxLength: 0, validator: null }));

function limitLength(entry: Entry, markup: string): string | null {
  const limit = { max_char_count: rulesOf(entry).maxLength, max_byte_count: 0 };
  return c.elm_entry_filter_limit_size(limit, entry, markup);
}

function showValidity(entry: Entry): void {
  c.elm_object_signal_emit(entry, `validation,default,${entry.valid ? 'pass' : 'fail'}`, 'elm');
}

/** EFL would cut the text at a NUL and mangle other encodings, and then save the result. */
function checkTextFile(site: string, path: string): void {
  textFileIfAny(site, path);
  try {
    const bytes = readFileSync(path);
    if (!isUtf8(bytes) || bytes.includes(0)) throw new Error('it is not UTF-8 text');
  } catch (error) {
    cannotLoad(site, path, error);
  }
}

/**
 * A field or an area in which the user edits text. Once the user edits it, every line end in `text` is `\n`.
 *
 * @example
 * const name = new Entry(parent, { singleLine: true, scrollable: true, placeholder: 'Your name' });
 * name.on('activated', () => console.log(name.text));
 */
export class Entry extends EntryBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    this.autoSave = false;
  }

  /** Shown while there is no text. */
  get placeholder(): string {
    return this.getPartText('guide');
  }

  set placeholder(text: string) {
    this.setPartText('guide', text);
  }

  get empty(): boolean {
    return c.elm_entry_is_empty(this);
  }

  /** From the top left of the text. */
  get cursorGeometry(): [x: number, y: number, w: number, h: number] {
    const [, ...geometry] = c.elm_entry_cursor_geometry_get(this);
    return geometry;
  }

  /** The most code points that typing, pasting and `insert` can bring the text to. 0 is no limit. */
  get maxLength(): number {
    return rulesOf(this).maxLength;
  }

  set maxLength(length: number) {
    const checked = check.int(length, 0, check.MAX_STRING_LENGTH, 'Entry.maxLength', 'the length');
    c.elm_entry_markup_filter_remove(this, limitLength);
    if (checked > 0) c.elm_entry_markup_filter_append(this, limitLength);
    rulesOf(this).maxLength = checked;
  }

  /** Decides `valid`. A scrollable entry shows the verdict as the text changes. */
  get validator(): EntryValidator | null {
    return rulesOf(this).validator;
  }

  set validator(validator: EntryValidator | null) {
    if (validator !== null && typeof validator !== 'function' && !isRegExp(validator)) {
      check.wrongType(validator, 'a RegExp, a function or null', 'Entry.validator', 'the value');
    }
    c.evas_object_smart_callback_del(this, 'changed', showValidity);
    if (validator) c.evas_object_smart_callback_add(this, 'changed', showValidity);
    rulesOf(this).validator = validator;
    showValidity(this);
  }

  get valid(): boolean {
    const { validator } = rulesOf(this);
    if (typeof validator === 'function') return validator(this.text);
    return validator === null || this.text.search(validator) >= 0;
  }

  /**
   * Passes what is typed, pasted or inserted through `filter`, which gives the plain text to put in,
   * or null for none. Gives the function that removes it.
   */
  addFilter(filter: (text: string) => string | null): () => void {
    const site = 'Entry.addFilter';
    check.callback(filter, site, 'filter');
    const onMarkup = (_: Entry, markup: string) => {
      const text = markupToText(markup);
      const result = filter(text);
      if (result === text || result === undefined) return markup;
      return result === null ? null : blockText.toC(result, site);
    };
    c.elm_entry_markup_filter_append(this, onMarkup);
    // The limit applies to what the filters give.
    this.maxLength = rulesOf(this).maxLength;
    return () => void (this.deleted || c.elm_entry_markup_filter_remove(this, onMarkup));
  }

  /**
   * Supplies the objects for `<item size=16x16 href=name></item>` in `markup`. `provider` gives a new object,
   * which the entry then owns, or null to pass. Gives the function that removes it.
   */
  addItemProvider(provider: (name: string) => EvasObject | null): () => void {
    check.callback(provider, 'Entry.addItemProvider', 'provider');
    const onItem = (_: Entry, name: string) => provider(name);
    c.elm_entry_item_provider_append(this, onItem);
    return () => void (this.deleted || c.elm_entry_item_provider_remove(this, onItem));
  }

  /** Adds an item to the context menu, below Cut, Copy and Paste. */
  addMenuItem(text: string, options: EntryMenuItemOptions = {}): void {
    const site = 'Entry.addMenuItem';
    check.record(options, site, 'options');
    const { icon, onSelect } = options;
    if (onSelect !== undefined) check.callback(onSelect, site, 'onSelect');
    const isFile = icon !== undefined && check.string(icon, site, 'icon').startsWith('/');
    c.elm_entry_context_menu_item_add(
      this,
      plainText.toC(text, site),
      icon ?? null,
      isFile ? c.ELM_ICON_FILE : icon ? c.ELM_ICON_STANDARD : c.ELM_ICON_NONE,
      onSelect ? (_, item) => onSelect(item) : null,
    );
  }

  /** The file that `load` read, and `save` writes, or ''. */
  get file(): string {
    return c.elm_entry_file_get(this)[0] ?? '';
  }

  /** Replaces the text with a UTF-8 file's. */
  load(file: string | URL, format: TextFileFormat = 'plain-utf8'): void {
    const site = 'Entry.load';
    const path = locate(file, site);
    const cFormat = formats.toC(format, site);
    checkTextFile(site, path);
    // EFL does not read a file again while it is the loaded one.
    if (this.file === path) c.elm_entry_file_set(this, null, cFormat);
    if (!c.elm_entry_file_set(this, path, cFormat)) cannotLoad(site, path, 'EFL refused it');
  }

  save(): void {
    const [file, format] = c.elm_entry_file_get(this);
    if (file === null) throw new EflError('ERR_EFL_INVALID_STATE', 'Entry.save: no file was loaded');
    // EFL's own saving only logs a failure.
    writeFileSync(file, format === c.ELM_TEXT_FORMAT_PLAIN_UTF8 ? this.text : this.markup);
  }
}
