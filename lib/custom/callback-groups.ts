import * as check from '../../binding/runtime/checks';
import { afterEnd, attached, type Handle } from '../../binding/runtime/handles';

// EFL cannot tell two of a layout's signal callbacks apart, nor remove a filter while filters run.
// So it gets one callback for each key, and the user's are kept here.

interface Group<Callback> {
  /** Replaced, never changed, so that a call under way keeps its list. */
  members: readonly Callback[];
  native: Callback;
}

export const groupsOf = /* @__PURE__ */ attached((owner) => {
  const groups = new Map<string, Group<unknown>>();
  afterEnd(owner, () => groups.clear());
  return groups;
});

/** Checks the arguments of an `_add` or `_del` function, and gives the key that the two share. */
export function groupKey(
  site: string,
  obj: Handle,
  classId: number,
  func: unknown,
  names: Record<string, string>,
): string {
  check.handle(obj, classId, site, 'obj');
  const values = Object.entries(names).map(([name, value]) => check.string(value, site, name));
  check.callback(func, site, 'func');
  return [site.replace(/_callback_.*/, ''), ...values].join('\0');
}

/** `connect` runs for a key's first callback, and gives the one that it has registered with EFL. */
export function joinGroup<Callback>(
  owner: Handle,
  key: string,
  func: Callback,
  connect: (current: () => Callback[]) => Callback,
) {
  const groups = groupsOf(owner) as Map<string, Group<Callback>>;
  const group = groups.get(key) ?? {
    members: [],
    native: connect(() => [...(groups.get(key)?.members ?? [])]),
  };
  groups.set(key, { ...group, members: [...group.members, func] });
}

export function leaveGroup(owner: Handle, key: string, func: unknown): Group<unknown> | undefined {
  const group = groupsOf(owner).get(key);
  const index = group?.members.lastIndexOf(func);
  if (group) group.members = group.members.filter((_, at) => at !== index);
  return group;
}
