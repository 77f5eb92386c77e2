// A toolbar item's states, each with an icon, a label and a callback that stand in for the item's own.
import { Callback } from '../core/callbacks';
import type { Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import { remove, Thing } from '../core/thing';
import type { Item } from './item';

const ICON = 'elm_toolbar_item_icon';

class State extends Thing {
  constructor(
    readonly icon: string | null,
    readonly label: string | null,
    readonly onSelect: Callback | null,
  ) {
    super('ToolbarItemState');
  }
}

interface States {
  /** What the item was before it had any. */
  own: State;
  added: State[];
  current: State | null;
}

const states = new WeakMap<Item, States>();

function statesOf(item: Item): States {
  const own = () => new State(kept<string | null>(item, ICON), item.getText(null), item.onSelect);
  if (!states.has(item)) states.set(item, { own: own(), added: [], current: null });
  return states.get(item) as States;
}

function enter(item: Item, state: State | null): boolean {
  const known = states.get(item);
  if (!known || (state && !known.added.includes(state))) return false;
  known.current = state;
  const { icon, label, onSelect } = state ?? known.own;
  keep(item, ICON, icon);
  item.setText(null, label);
  item.onSelect = onSelect;
  return true;
}

const neighbour = (step: 1 | -1) => (item: Item) => {
  const { added = [], current = null } = states.get(item) ?? {};
  return added.at(current ? (added.indexOf(current) + step) % added.length : Math.min(step, 0)) ?? null;
};

export const toolbarStateFunctions: Functions = {
  elm_toolbar_item_state_add(item: Item, icon, label, fn) {
    const state = new State(icon, label, fn && new Callback(fn, item));
    statesOf(item).added.push(state);
    return state;
  },
  elm_toolbar_item_state_del(item: Item, state: State) {
    if (state === statesOf(item).current) enter(item, null);
    state.delete();
    return remove(statesOf(item).added, state);
  },
  elm_toolbar_item_state_set: enter,
  elm_toolbar_item_state_unset: (item: Item) => void enter(item, null),
  elm_toolbar_item_state_get: (item: Item) => states.get(item)?.current ?? null,
  elm_toolbar_item_state_next: neighbour(1),
  elm_toolbar_item_state_prev: neighbour(-1),
};
