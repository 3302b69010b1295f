// Searches in lists that are sorted by `start`.
import { lastIndexAtOrBefore, type Span } from "@match-syntax/compiler";

export function countBefore(items: readonly Span[], offset: number): number {
  return lastIndexAtOrBefore(items, offset - 1, ({ start }) => start) + 1;
}

export function startingWithin<Item extends Span>(items: readonly Item[], { start, end }: Span): Item[] {
  return items.slice(countBefore(items, start), countBefore(items, end));
}

export function anyStartsWithin(items: readonly Span[], { start, end }: Span): boolean {
  return countBefore(items, start) < countBefore(items, end);
}
