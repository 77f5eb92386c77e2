import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';
import { itemNotDrawing } from '../guards/items';
import { activityOf } from '../items/activity';
import { rowOf } from '../items/data';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';
import { insertRow, type NewRow } from './insert';
import { nativeStyle, type RowKind, rowKinds } from './store';

// Item classes as `node-efl/c` has them: plain objects with C's field names.

export interface Elm_Gen_Item_Class<Data = unknown, Owner extends Widget = Widget> {
  /** The styles are read when an item is added, or given the class anew. */
  item_style: string | null;
  decorate_item_style?: string | null;
  decorate_all_item_style?: string | null;
  func: {
    /** Gives markup. */
    text_get?: ((data: Data, obj: Owner, part: string) => string | null | undefined) | null;
    content_get?: ((data: Data, obj: Owner, part: string) => EvasObject | null | undefined) | null;
    reusable_content_get?:
      | ((data: Data, obj: Owner, part: string, old: EvasObject | null) => EvasObject | null | undefined)
      | null;
    state_get?: ((data: Data, obj: Owner, part: string) => boolean) | null;
    filter_get?: ((data: Data, obj: Owner, key: never) => boolean) | null;
    del?: ((data: Data, obj: Owner) => void) | null;
  };
}

const FUNCTIONS = [
  'text_get',
  'content_get',
  'reusable_content_get',
  'state_get',
  'filter_get',
  'del',
] as const;

export const newItemClass = <Data, Owner extends Widget>(): Elm_Gen_Item_Class<Data, Owner> => ({
  item_style: null,
  decorate_item_style: null,
  decorate_all_item_style: null,
  func: Object.fromEntries(FUNCTIONS.map((name) => [name, null])),
});

export function checkItemClass(site: string, given: unknown): Elm_Gen_Item_Class {
  const itc = given as Elm_Gen_Item_Class;
  check.record(itc, site, 'itc');
  check.record(itc.func, site, 'itc.func');
  for (const name of FUNCTIONS)
    if (itc.func[name] != null) check.callback(itc.func[name], site, `itc.func.${name}`);
  return itc;
}

function styleOf(site: string, itc: Elm_Gen_Item_Class): number {
  const style = (name: keyof Elm_Gen_Item_Class & `${string}_style`) =>
    itc[name] == null ? null : check.string(itc[name], site, `itc.${name}`);
  const reuses = Boolean(itc.func.reusable_content_get);
  return nativeStyle(
    style('item_style'),
    style('decorate_item_style'),
    style('decorate_all_item_style'),
    reuses,
  );
}

export const filterKeyOf = /* @__PURE__ */ attached((): { key: unknown } => ({ key: null }));

const kindsOf = /* @__PURE__ */ attached(() => new WeakMap<Elm_Gen_Item_Class, RowKind>());
const classOfKind = new WeakMap<RowKind, Elm_Gen_Item_Class>();

function kindOf(widget: Widget, itc: Elm_Gen_Item_Class): RowKind {
  const known = kindsOf(widget).get(itc);
  if (known) return known;
  const filter = filterKeyOf(widget);
  const kind: RowKind = {
    widget,
    activity: activityOf(widget),
    text: (data, part) => itc.func.text_get?.(data, widget, part),
    content: (data, part) => itc.func.content_get?.(data, widget, part),
    reuse: (data, part, old) => itc.func.reusable_content_get?.(data, widget, part, old),
    state: (data, part) => itc.func.state_get?.(data, widget, part),
    filter: (data) =>
      filter.key === null || (itc.func.filter_get?.(data, widget, filter.key as never) ?? true),
    end: (data) => itc.func.del?.(data, widget),
  };
  kindsOf(widget).set(itc, kind);
  classOfKind.set(kind, itc);
  return kind;
}

export type RowPlace = Omit<NewRow, 'kind' | 'value' | 'style'>;

export function insertWithClass<Owner extends Widget>(
  site: string,
  widget: Owner,
  given: unknown,
  value: unknown,
  func: ((obj: Owner, item: never) => void) | null,
  where: RowPlace,
): Item {
  const itc = checkItemClass(site, given);
  const select = func == null ? null : check.callback(func, site, 'func').bind(undefined, widget);
  return insertRow(site, { ...where, kind: kindOf(widget, itc), value, style: styleOf(site, itc), select });
}

/** Null for a row that a class's method made. */
export function itemClassOf(item: Item): Elm_Gen_Item_Class | null {
  const kind = rowKinds[rowOf(item)];
  return (kind && classOfKind.get(kind)) ?? null;
}

export function changeItemClass(site: string, item: Item, given: unknown): void {
  const itc = checkItemClass(site, given);
  const style = styleOf(site, itc);
  itemNotDrawing(site, item);
  if (rowOf(item) === 0) throw new RangeError(`${site}: the item is part of another widget`);
  rowKinds[rowOf(item)] = kindOf(c.elm_object_item_widget_get(item), itc);
  c.row_restyle(item, style);
}
