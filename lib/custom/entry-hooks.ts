import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { isLive } from '../../binding/runtime/handles';
import { takeResult } from '../core/handover';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { whileProviding } from '../guards/busy';
import type { Entry } from '../widgets/entry';
import { append, hookList, prepend, remove } from './hook-lists';

type Filter = (entry: Entry, text: string) => string | null | undefined | void;
type Provider = (entry: Entry, item: string) => EvasObject | null | undefined;

/** A filter that throws lets nothing in. */
function runFilters(filters: readonly Filter[], entry: Entry, text: string): string | null {
  for (const filter of filters) {
    const result = filter(entry, text);
    if (result === null || !isLive(entry)) return null;
    if (result !== undefined) text = check.string(result, 'Elm_Entry_Filter_Cb', 'the result');
  }
  return text;
}

function provide(providers: readonly Provider[], entry: Entry, item: string): EvasObject | null {
  for (const provider of providers) {
    const object = callListener(provider, entry, item);
    if (!isLive(entry)) break;
    if (object == null) continue;
    const site = 'Elm_Entry_Item_Provider_Cb';
    takeResult(site, entry, check.object(object, ClassId.EvasObject, site, 'the result'));
    return object;
  }
  return null;
}

const filters = /* @__PURE__ */ hookList<Entry, Filter>(ClassId.Entry, (obj, list) =>
  c.entry_filter_add(obj, (entry, text) => runFilters(list(), entry, text)),
);
const providers = /* @__PURE__ */ hookList<Entry, Provider>(ClassId.Entry, (obj, list) =>
  c.entry_item_provider_add(obj, (entry, item) => whileProviding(entry, () => provide(list(), entry, item))),
);

/** The filter gives the markup to insert in place of `text`, null for none, or nothing to leave it be. */
export const elm_entry_markup_filter_append = filters('elm_entry_markup_filter_append', append);
export const elm_entry_markup_filter_prepend = filters('elm_entry_markup_filter_prepend', prepend);
export const elm_entry_markup_filter_remove = filters('elm_entry_markup_filter_remove', remove);
export const elm_scrolled_entry_text_filter_append = elm_entry_markup_filter_append;
export const elm_scrolled_entry_text_filter_prepend = elm_entry_markup_filter_prepend;
export const elm_scrolled_entry_text_filter_remove = elm_entry_markup_filter_remove;

/** The provider gives a new object for `<item href=…>`, which the entry then owns, or null to pass. */
export const elm_entry_item_provider_append = providers('elm_entry_item_provider_append', append);
export const elm_entry_item_provider_prepend = providers('elm_entry_item_provider_prepend', prepend);
export const elm_entry_item_provider_remove = providers('elm_entry_item_provider_remove', remove);
export const elm_scrolled_entry_item_provider_append = elm_entry_item_provider_append;
export const elm_scrolled_entry_item_provider_prepend = elm_entry_item_provider_prepend;
export const elm_scrolled_entry_item_provider_remove = elm_entry_item_provider_remove;
