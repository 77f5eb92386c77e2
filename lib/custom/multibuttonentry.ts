import { callListener } from '../../binding/runtime/errors';
import { isLive } from '../../binding/runtime/handles';
import type { Elm_Multibuttonentry_Item_Filter_Cb as Filter } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Multibuttonentry } from '../generated/classes';
import * as c from '../generated/functions';
import { append, hookList, prepend, remove } from './hook-lists';

const filters = /* @__PURE__ */ hookList<Multibuttonentry, Filter>(ClassId.Multibuttonentry, (obj, list) =>
  c.multibuttonentry_filter_add(obj, (entry, label) =>
    list().every((filter) => isLive(entry) && callListener(filter, entry, label) !== false),
  ),
);

/** The filter refuses a new item by giving false. */
export const elm_multibuttonentry_item_filter_append = filters(
  'elm_multibuttonentry_item_filter_append',
  append,
);
export const elm_multibuttonentry_item_filter_prepend = filters(
  'elm_multibuttonentry_item_filter_prepend',
  prepend,
);
export const elm_multibuttonentry_item_filter_remove = filters(
  'elm_multibuttonentry_item_filter_remove',
  remove,
);
