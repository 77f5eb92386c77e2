/** Gives one adapter for each callback and key, so that a `_del` function finds what `_add` registered. */
export function adapterCache<Key, Given extends object, Adapter>(
  adapt: (callback: Given, key: Key) => Adapter,
) {
  const cache = new WeakMap<Given, Map<Key, Adapter>>();
  return (callback: Given, key: Key): Adapter => {
    // The function that it is for will say what is wrong with it.
    if (typeof callback !== 'function') return callback as never;
    const adapters = cache.get(callback) ?? new Map<Key, Adapter>();
    const adapter = adapters.get(key) ?? adapt(callback, key);
    cache.set(callback, adapters.set(key, adapter));
    return adapter;
  };
}
