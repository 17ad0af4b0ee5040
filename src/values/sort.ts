/**
 * A top-down merge sort, which is what Ruby's `sort` is on the usual Linux. Jekyll has comparisons that contradict
 * each other, such as by date for some documents and by path for others, and then the algorithm decides the order.
 */
export function mergeSort<Item>(items: readonly Item[], order: (left: Item, right: Item) => number): Item[] {
  if (items.length <= 1) return [...items];
  const left = mergeSort(items.slice(0, items.length >> 1), order);
  const right = mergeSort(items.slice(items.length >> 1), order);
  const merged: Item[] = [];
  let [nextLeft, nextRight] = [0, 0];
  while (nextLeft < left.length && nextRight < right.length) {
    const takesLeft = order(left[nextLeft] as Item, right[nextRight] as Item) <= 0;
    merged.push((takesLeft ? left[nextLeft++] : right[nextRight++]) as Item);
  }
  return merged.concat(left.slice(nextLeft), right.slice(nextRight));
}

export function shuffled<Item>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
}
