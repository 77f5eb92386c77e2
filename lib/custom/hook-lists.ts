// EFL walks its own lists of filters and providers while it calls them, so one that removed itself would crash it.
// It gets a single callback, which walks a list that is replaced on each change.
import * as check from '../../binding/runtime/checks';
import { attached, type Handle } from '../../binding/runtime/handles';

/** Gives the maker of the functions that change one kind of list. `connect` runs on an object's first change. */
export function hookList<Owner extends Handle, Hook>(
  classId: number,
  connect: (owner: Owner, hooks: () => readonly Hook[]) => void,
) {
  const listOf = attached((owner: Owner) => {
    const list = { hooks: [] as readonly Hook[] };
    connect(owner, () => list.hooks);
    return list;
  });
  return (site: string, change: (hooks: readonly Hook[], hook: Hook) => readonly Hook[]) =>
    (obj: Owner, func: Hook): void => {
      check.object(obj, classId, site, 'obj');
      listOf(obj).hooks = change(listOf(obj).hooks, check.callback(func, site, 'func'));
    };
}

export const append = <Hook>(hooks: readonly Hook[], hook: Hook) => [...hooks, hook];
export const prepend = <Hook>(hooks: readonly Hook[], hook: Hook) => [hook, ...hooks];
export const remove = <Hook>(hooks: readonly Hook[], hook: Hook) =>
  hooks.filter((_, index) => index !== hooks.indexOf(hook));
