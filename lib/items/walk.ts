/** `first` and every item after it. */
export function walk<Item>(first: Item | null, next: (item: Item) => Item | null): Item[] {
  const items = [];
  for (let item = first; item; item = next(item)) items.push(item);
  return items;
}
