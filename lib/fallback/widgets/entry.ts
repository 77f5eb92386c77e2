import { escapeMarkup, markupToText } from '../../views/plain-text';
import { type Callback, replaced } from '../core/callbacks';
import { type Functions, unsupported } from '../core/functions';
import { later } from '../core/loop';
import { keep, kept } from '../core/properties';
import { clamp } from '../core/thing';
import type { KeyPress } from '../input/events';
import { type PartName, Widget } from './widget';

const isMain = (part: PartName): boolean => part === null || part === 'default' || part === 'elm.text';

/** The markup of each position that the cursor can pass. A tag that shows nothing goes with what follows. */
function cellsOf(markup: string): string[] {
  const cells = [];
  let tags = '';
  for (const [token] of markup.matchAll(/<[^<>]*>|&#?\w+;|./gsu)) {
    if (markupToText(token) === '') tags += token;
    else [, tags] = [cells.push(tags + token), ''];
  }
  return [...cells, tags];
}

const tagsOf = (cell: string): string =>
  cell.replace(/<[^<>]*>|&#?\w+;|./gsu, (token) => (markupToText(token) ? '' : token));

/** Text, a cursor and a selection. Lines are only those that the text itself breaks. */
export class Entry extends Widget {
  /** One more than the text has characters: the last holds the closing tags. */
  cells = [''];
  cursor = 0;
  selection: [start: number, end: number] | null = null;
  filter: Callback | null = null;
  #changeQueued = false;

  get markup(): string {
    return this.cells.join('');
  }

  get length(): number {
    return this.cells.length - 1;
  }

  override setText(part: PartName, text: string | null): boolean {
    if (!isMain(part)) return super.setText(part, text);
    this.select(0, 0);
    this.cells = cellsOf(text ?? '');
    this.cursor = 0;
    this.emit('text,set,done');
    this.changedSoon();
    return true;
  }

  override getText(part: PartName): string | null {
    return isMain(part) ? this.markup : super.getText(part);
  }

  changedSoon(): void {
    if (this.#changeQueued) return;
    this.#changeQueued = true;
    later(() => {
      this.#changeQueued = false;
      this.emit('changed');
    });
  }

  moveCursor(position: number): boolean {
    const old = this.cursor;
    this.cursor = clamp(position, 0, this.length);
    if (this.cursor !== old) later(() => this.emit('cursor,changed'));
    return this.cursor !== old;
  }

  select(from: number, to: number): void {
    const [start = 0, end = 0] = [from, to].map((at) => clamp(at, 0, this.length)).sort((a, b) => a - b);
    const had = this.selection !== null;
    this.selection = start < end ? [start, end] : null;
    if (this.selection) this.moveCursor(to);
    const signals = this.selection
      ? ['selection,start', 'selection,changed']
      : had
        ? ['selection,cleared']
        : [];
    for (const signal of signals) later(() => this.emit(signal));
  }

  /** Gives the markup that it took out. */
  replace(start: number, end: number, markup: string): string {
    const removed = this.cells.slice(start, end);
    const before = this.cells.slice(0, start).join('') + removed.map(tagsOf).join('') + markup;
    this.cells = cellsOf(before + this.cells.slice(end).join(''));
    this.select(0, 0);
    this.cursor = cellsOf(before).length - 1;
    return removed.join('');
  }

  filtered(markup: string): string | null {
    return this.filter ? ((this.filter.call(this, markup) as string | null | undefined) ?? null) : markup;
  }

  lineEdge(step: 1 | -1): number {
    const breaks = (cell = '') => /[\n\u2029]/.test(markupToText(cell));
    let at = this.cursor;
    while (step > 0 ? at < this.length && !breaks(this.cells[at]) : at > 0 && !breaks(this.cells[at - 1]))
      at += step;
    return at;
  }

  override onClick(count: number): void {
    this.emit('press');
    this.emit(['clicked', 'clicked,double', 'clicked,triple'][count - 1] as string);
  }

  override onKey({ keyname, string, modifiers }: KeyPress): boolean {
    const moves: Record<string, () => number> = {
      Left: () => this.cursor - 1,
      Right: () => this.cursor + 1,
      Home: () => this.lineEdge(-1),
      End: () => this.lineEdge(1),
    };
    const isReturn = keyname === 'Return' || keyname === 'KP_Enter';
    const singleLine = kept<boolean>(this, 'elm_entry_single_line');
    if (keyname === 'Escape') this.emit('aborted');
    if (Object.hasOwn(moves, keyname)) {
      this.select(0, 0);
      this.moveCursor(moves[keyname]?.() ?? 0);
    } else if (modifiers.control && keyname === 'a') this.select(0, this.length);
    else if (isReturn && singleLine) this.emit('activated');
    else if (modifiers.control || modifiers.alt || !kept<boolean>(this, 'elm_entry_editable')) return false;
    else if (keyname === 'BackSpace') this.#edit('', [Math.max(this.cursor - 1, 0), this.cursor]);
    else if (keyname === 'Delete') this.#edit('', [this.cursor, Math.min(this.cursor + 1, this.length)]);
    else if (isReturn) this.#edit('<br/>');
    else if (keyname === 'Tab' && !singleLine && !modifiers.shift) this.#edit('<tab/>');
    else if (string && !/\p{Cc}/u.test(string)) this.#edit(escapeMarkup(string));
    else return false;
    return true;
  }

  #edit(typed: string, otherwise = [this.cursor, this.cursor]): void {
    const markup = typed && this.filtered(typed);
    if (markup === null) return;
    const [position = 0, end = 0] = this.selection ?? otherwise;
    if (position === end && !markup) return;
    const removed = this.replace(position, end, markup);
    this.emit('changed');
    if (removed) this.emit('changed,user', { insert: false, merge: false, content: removed, position });
    if (markup) this.emit('changed,user', { insert: true, merge: removed !== '', content: markup, position });
    this.emit('cursor,changed');
  }
}

export const entryFunctions: Functions = {
  elm_entry_add: (parent: Widget) => new Entry('Entry', parent),
  elm_entry_entry_set: (entry: Entry, markup) => void entry.setText(null, markup),
  elm_entry_entry_get: (entry: Entry) => entry.markup,
  elm_entry_entry_append(entry: Entry, markup) {
    entry.cells = cellsOf(entry.markup + markup);
    entry.changedSoon();
  },
  elm_entry_entry_insert(entry: Entry, given) {
    const markup = entry.filtered(given);
    if (markup === null) return;
    entry.replace(...(entry.selection ?? [entry.cursor, entry.cursor]), markup);
    entry.changedSoon();
  },
  entry_filter_add: (entry: Entry, fn) => void (entry.filter = replaced(entry.filter, fn, entry)),
  elm_entry_filter_limit_size({ max_char_count, max_byte_count }, entry: Entry, markup) {
    const fits = (text: string): boolean =>
      max_char_count > 0
        ? [...text].length <= max_char_count
        : max_byte_count <= 0 || Buffer.byteLength(text) <= max_byte_count;
    const cells = cellsOf(markup);
    const wanted = cells.length;
    while (cells.length > 0 && !fits(markupToText(entry.markup + cells.join('')))) cells.pop();
    if (cells.length < wanted) entry.emit('maxlength,reached');
    return cells.join('') || null;
  },
  elm_entry_filter_accept_set({ accepted, rejected }, entry: Entry, markup) {
    const passes = (cell: string): boolean =>
      accepted === null
        ? !cell || !rejected?.includes(markupToText(cell))
        : accepted.includes(markupToText(cell));
    const allowed = cellsOf(markup).filter(passes).join('');
    if (allowed !== markup) entry.emit('rejected');
    return allowed;
  },
  elm_entry_cursor_line_begin_set: (entry: Entry) => void entry.moveCursor(entry.lineEdge(-1)),
  elm_entry_cursor_line_end_set: (entry: Entry) => void entry.moveCursor(entry.lineEdge(1)),
  elm_entry_file_set: () => unsupported('elm_entry_file_set'),
  elm_entry_is_empty: (entry: Entry) => entry.length === 0,
  elm_entry_markup_to_utf8: markupToText,
  elm_entry_utf8_to_markup: (text) => escapeMarkup(text).replaceAll('"', '&quot;').replaceAll("'", '&apos;'),
  elm_entry_password_set(entry: Entry, password) {
    keep(entry, 'elm_entry_password', password);
    if (password) keep(entry, 'elm_entry_single_line', true);
  },
  elm_entry_select_all: (entry: Entry) => entry.select(0, entry.length),
  elm_entry_select_none: (entry: Entry) => entry.select(0, 0),
  elm_entry_select_region_set: (entry: Entry, start, end) => entry.select(start, end),
  elm_entry_select_region_get: (entry: Entry) => entry.selection ?? [-1, -1],
  elm_entry_selection_get: ({ selection, cells }: Entry) => selection && cells.slice(...selection).join(''),
  elm_entry_cursor_pos_set: (entry: Entry, position) => void entry.moveCursor(position),
  elm_entry_cursor_pos_get: (entry: Entry) => entry.cursor,
  elm_entry_cursor_begin_set: (entry: Entry) => void entry.moveCursor(0),
  elm_entry_cursor_end_set: (entry: Entry) => void entry.moveCursor(entry.length),
  elm_entry_cursor_next: (entry: Entry) => entry.moveCursor(entry.cursor + 1),
  elm_entry_cursor_prev: (entry: Entry) => entry.moveCursor(entry.cursor - 1),
};
