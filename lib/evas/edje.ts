import * as check from '../../binding/runtime/checks';
import type { ListenOptions } from '../core/emitter';
import { getPlainText, type MarkupAccess, setPlainText } from '../core/text-parts';
import { requireEdjeFile, requirePart } from '../custom/edje-files';
import { sendEdjeMessage } from '../custom/edje-messages';
import { type EdjeSignal, listenToGroup, loadGroup, nextGroupSignal } from '../edje/group';
import type { EdjeMessage } from '../edje/message-values';
import { locate } from '../files/paths';
import { EdjeBase } from '../generated/classes/edje';
import * as c from '../generated/functions';
import type { Color } from '../views/color';
import type { EvasObject } from './evas-object';

const CLEAR: Readonly<Color> = [0, 0, 0, 0];

const parts: MarkupAccess<Edje> = {
  get: (edje, part) => c.edje_object_part_text_get(edje, part as string),
  set: (edje, part, markup) => void c.edje_object_part_text_escaped_set(edje, part as string, markup),
};

function known(edje: Edje, part: string, method: string): string {
  requirePart(`Edje.${method}`, edje, part);
  return part;
}

function found<Values extends unknown[]>(
  [ok, ...values]: [boolean, ...Values],
  part: string,
  kind: string,
): Values {
  if (!ok) throw new RangeError(`Edje: the part '${part}' is not ${kind}`);
  return values;
}

/**
 * One group of an Edje file on a canvas: parts with states, and programs that move between them.
 * To hold widgets, use a `Layout`, which also gives them focus and a parent.
 *
 * @example
 * const badge = new Edje(win, { file: ['badge.edc', 'badge'], geometry: [8, 8, 48, 48] });
 * badge.setPartText('count', '3');
 * badge.signalEmit('pulse', 'app');
 */
export class Edje extends EdjeBase {
  /** The names of the groups in an .edj or .edc file. */
  static groupsOf(file: string | URL): string[] {
    const path = locate(file, 'Edje.groupsOf');
    requireEdjeFile(path);
    return c.edje_file_collection_list(path).sort();
  }

  /** The .edj or .edc file and the group in it. Setting it is `load`. */
  get file(): [file: string, group: string] {
    const [file, group] = c.edje_object_file_get(this);
    return [file ?? '', group ?? ''];
  }

  set file(value: readonly [file: string, group: string]) {
    check.tuple(value, 2, 'Edje.file');
    this.load(value[0], value[1]);
  }

  /** Shows a group of an .edj, or of an .edc that it compiles. Throws `ERR_EFL_LOAD` with the cause. */
  load(file: string | URL, group: string): void {
    loadGroup(this, file, group, 'Edje.load', (path) => c.edje_object_file_set(this, path, group));
  }

  /** Listens to the group's signals. Both names may hold `*` and `?`. Gives the function that stops it. */
  onSignal(
    emission: string,
    source: string,
    listener: (signal: EdjeSignal) => unknown,
    options?: ListenOptions,
  ): () => void {
    return listenToGroup(this, emission, source, listener, options);
  }

  /** Waits for one of the group's signals. Rejects if the object is deleted first. */
  nextSignal(emission: string, source = '*', options?: ListenOptions): Promise<EdjeSignal> {
    return nextGroupSignal(this, emission, source, options);
  }

  /** Queues a message for the `message` function of the group's script. */
  sendMessage(message: EdjeMessage): void {
    sendEdjeMessage(this, message, 'Edje.sendMessage');
  }

  getPartText(part: string): string {
    return getPlainText(parts, this, known(this, part, 'getPartText'));
  }

  /** Plain text, never read as markup. */
  setPartText(part: string, text: string): void {
    setPlainText(parts, this, known(this, part, 'setPartText'), text);
  }

  getPartMarkup(part: string): string {
    return parts.get(this, known(this, part, 'getPartMarkup')) ?? '';
  }

  setPartMarkup(part: string, markup: string): void {
    parts.set(this, known(this, part, 'setPartMarkup'), markup);
  }

  getPartContent(part: string): EvasObject | null {
    return c.edje_object_part_swallow_get(this, known(this, part, 'getPartContent'));
  }

  /** Puts an object in a SWALLOW part, and deletes the one before. */
  setPartContent(part: string, content: EvasObject | null): void {
    const previous = this.getPartContent(part);
    if (content === previous) return;
    if (content !== null) found([c.edje_object_part_swallow(this, part, content)], part, 'a SWALLOW');
    previous?.delete();
  }

  /** Takes a part's content out without deleting it. */
  unsetPartContent(part: string): EvasObject | null {
    const content = this.getPartContent(part);
    if (content) c.edje_object_part_unswallow(this, content);
    return content;
  }

  /** Relative to this object. */
  getPartGeometry(part: string): [x: number, y: number, width: number, height: number] {
    return found(c.edje_object_part_geometry_get(this, known(this, part, 'getPartGeometry')), part, 'placed');
  }

  /** The state that a part is in. During a transition, the one that it is leaving. */
  getPartState(part: string): [name: string, value: number] {
    return c.edje_object_part_state_get(this, known(this, part, 'getPartState'));
  }

  getDragValue(part: string): [x: number, y: number] {
    return found(
      c.edje_object_part_drag_value_get(this, known(this, part, 'getDragValue')),
      part,
      'draggable',
    );
  }

  getTableSize(part: string): [columns: number, rows: number] {
    return found(
      c.edje_object_part_table_col_row_size_get(this, known(this, part, 'getTableSize')),
      part,
      'a TABLE',
    );
  }

  /** Tints the parts that have this `color_class`. The channels are not premultiplied. */
  setColorClass(
    name: string,
    color: Readonly<Color>,
    options: { outline?: Readonly<Color>; shadow?: Readonly<Color> } = {},
  ): void {
    check.record(options, 'Edje.setColorClass', 'options');
    const { outline = CLEAR, shadow = CLEAR } = options;
    for (const each of [color, outline, shadow]) check.tuple(each, 4, 'Edje.setColorClass');
    c.edje_object_color_class_set(this, name, ...color, ...outline, ...shadow);
  }

  /** Sets the font of the parts that have this `text_class`. A negative size is a percentage of their own. */
  setTextClass(name: string, font: string, size: number): void {
    c.edje_object_text_class_set(this, name, font, size);
  }
}
