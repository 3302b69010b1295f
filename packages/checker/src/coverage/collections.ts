interface Store<Key, Item> {
  get(key: Key): Item | undefined;
  set(key: Key, item: Item): unknown;
}

/** The item at `key`, which is made and stored on first use. */
export function cached<Key, Item>(store: Store<Key, Item>, key: Key, make: () => NoInfer<Item>): Item {
  let item = store.get(key);
  if (item === undefined) store.set(key, (item = make()));
  return item;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  cached(groups, key, () => []).push(item);
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

const DIGITS = /\d+/g;

/** Alphabetical, with `A2` before `A10`, and the same in every locale. */
export function sortedByText<Item>(items: Iterable<Item>, textOf: (item: Item) => string): Item[] {
  return Array.from(items, (item) => ({ item, key: textOf(item).replace(DIGITS, (run) => run.padStart(24, "0")) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}

export function sortedNames(names: Iterable<string>): string[] {
  return sortedByText(distinct(names), String);
}
