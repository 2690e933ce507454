type Cache<Key, Value> = Pick<Map<Key, Value>, "get" | "has"> & {
  set(key: Key, value: Value): unknown;
};

/** Returns the map's value for a key. The first call for that key makes and stores the value. */
export function cached<Key, Value>(map: Cache<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

const MOST_REMEMBERED = 1024;

/** Makes a function keep its results by its first argument. A long run keeps only the latest. */
export function remembering<Key, Rest extends unknown[], Value>(
  make: (key: Key, ...rest: Rest) => Value,
): typeof make {
  const results = new Map<Key, Value>();
  return (key, ...rest) => {
    if (results.size > MOST_REMEMBERED) results.clear();
    return cached(results, key, () => make(key, ...rest));
  };
}

export function groupBy<Key, Item>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Counts the items that pass a test, by binary search. All that pass must come first. */
export function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
