import type { Span } from "../syntax/nodes.js";

/** The index of the last item at or before `position`, or -1. `items` are sorted by position. */
export function lastIndexAtOrBefore<Item>(
  items: readonly Item[],
  position: number,
  positionOf: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positionOf(items[middle]!) <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

interface Placed {
  readonly start: number;
}

/** These three search lists that are sorted by `start`. */
export function countBefore(items: readonly Placed[], offset: number): number {
  return lastIndexAtOrBefore(items, offset - 1, ({ start }) => start) + 1;
}

export function startingWithin<Item extends Placed>(items: readonly Item[], { start, end }: Span): Item[] {
  return items.slice(countBefore(items, start), countBefore(items, end));
}

export function anyStartsWithin(items: readonly Placed[], { start, end }: Span): boolean {
  return countBefore(items, start) < countBefore(items, end);
}
