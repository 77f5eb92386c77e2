import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { activityOf } from '../items/activity';
import { blockText, plainText } from '../views/plain-text';
import type { Widget } from '../widgets/widget';
import { nativeStyle, type RowKind } from './store';

// Declared as methods, so that a Genlist<T> can be passed for a Genlist<unknown>.
interface Callbacks<T> {
  text(data: T, part: string): string | null | undefined;
  content(data: T, part: string): EvasObject | null | undefined;
  state(data: T, part: string): boolean;
  test(data: T): boolean;
  children(data: T): Iterable<T> | PromiseLike<Iterable<T>>;
  compare(a: T, b: T): number;
}

/** The text of one part of an item, such as `elm.text` or `elm.text.sub`. */
export type ItemText<T> = Callbacks<T>['text'];
/** A new object for one part of an item, such as `elm.swallow.icon`. The widget deletes it when it is done with it. */
export type ItemContent<T> = Callbacks<T>['content'];
/** Whether one of the states that the item's style names is on. */
export type ItemState<T> = Callbacks<T>['state'];
export type ItemTest<T> = Callbacks<T>['test'];
export type ItemChildren<T> = Callbacks<T>['children'];
export type ItemOrder<T> = Callbacks<T>['compare'];

export const MAIN_PART = 'elm.text';
const WRAPPING_STYLES = /message|multiline/;

/** How the rows of one Genlist or Gengrid look. */
export class Look {
  text: ItemText<unknown> | null = null;
  markup: ItemText<unknown> | null = null;
  content: ItemContent<unknown> | null = null;
  state: ItemState<unknown> | null = null;
  filter: ItemTest<unknown> | null = null;
  expandable: ItemTest<unknown> | null = null;
  children: ItemChildren<unknown> | null = null;
  styleName = 'default';
  readonly row: RowKind;
  readonly title: RowKind;

  constructor(widget: Widget) {
    const shared = { widget, activity: activityOf(widget) };
    this.row = {
      ...shared,
      text: (data, part) => this.#markupOf(data, part),
      content: (data, part) => this.content?.call(widget, data, part),
      state: (data, part) => this.state?.(data, part),
      filter: (data) => !this.filter || this.filter(data),
    };
    this.title = {
      ...shared,
      isTitle: true,
      text: (title, part) => (part === MAIN_PART ? plainText.toC(title as string, 'a title') : null),
    };
  }

  styleFor({ isTitle }: RowKind): number {
    return nativeStyle(isTitle ? 'group_index' : this.styleName);
  }

  #markupOf(data: unknown, part: string): string | null {
    const markup = this.markup?.(data, part);
    if (markup != null) return markup;
    const text = this.text ? this.text(data, part) : part === MAIN_PART ? textOfData(data) : null;
    if (text == null) return null;
    return (WRAPPING_STYLES.test(this.styleName) ? blockText : plainText).toC(text, 'itemText');
  }
}

/** `String` throws for an object with no prototype, such as a database's row. */
export const textOfData = (data: unknown): string =>
  String(typeof data === 'object' && data !== null && !('toString' in data) ? {} : data);

export const lookOf = /* @__PURE__ */ attached((widget: Widget) => new Look(widget));

export const optionalCallback = <Callback>(value: Callback | null, name: string): Callback | null =>
  value === null ? null : check.callback(value, name, 'the value');
