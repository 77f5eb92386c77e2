import { throwLater } from '../../binding/runtime/errors';
import { attached, isEnding } from '../../binding/runtime/handles';
import type { Genlist, GenlistItem } from '../generated/classes';
import * as c from '../generated/functions';
import { itemData } from '../items/data';
import { onItemSignal } from '../items/item-signal';
import type { Item } from '../widgets/item';
import { lookOf } from './look';
import { fillRows } from './rows';

interface Loading {
  /** Counts the item's expansions and contractions, so that late children find themselves unwanted. */
  changes: number;
  done?: Promise<void>;
  /** Someone awaits `done`, and so takes its error. */
  awaited?: boolean;
}

export const loadingOf = /* @__PURE__ */ attached((): Loading => ({ changes: 0 }));

async function loadChildren(list: Genlist, item: GenlistItem): Promise<void> {
  const loading = loadingOf(item);
  const change = ++loading.changes;
  const wanted = () => loading.changes === change && !isEnding(item);
  try {
    const children = await lookOf(list).children?.(itemData(item));
    if (children && wanted()) await fillRows('itemChildren', list, children, { parent: item }, wanted);
  } catch (error) {
    if (wanted()) c.elm_genlist_item_expanded_set(item, false);
    throw error;
  }
}

/** Makes a list's arrows open and close its rows. Does it once for each list. */
export const growTree = /* @__PURE__ */ attached((list: Genlist) => {
  const on = (name: string, listener: (item: GenlistItem) => void) =>
    onItemSignal(list, name, listener as (item: Item) => void);
  on('expand,request', (item) => c.elm_genlist_item_expanded_set(item, true));
  // Outside the signal, the children can go at once.
  on('contract,request', (item) =>
    process.nextTick(() => isEnding(item) || c.elm_genlist_item_expanded_set(item, false)),
  );
  on('expanded', (item) => {
    const loading = loadingOf(item);
    loading.awaited = false;
    loading.done = loadChildren(list, item);
    loading.done.catch((error: unknown) => loading.awaited || throwLater(error));
  });
  on('contracted', (item) => {
    loadingOf(item).changes++;
    c.elm_genlist_item_subitems_clear(item);
  });
  return true;
});
