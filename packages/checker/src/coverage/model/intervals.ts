// Numbers, bigints and code points as positions on one line, which ranges cut into intervals.
import type { Value } from "../type-system.js";

export type Position = number | bigint;

/** A cut just before or just after a position. Between whole numbers, it is always before the greater. */
export interface Cut {
  readonly at: Position;
  readonly side: "before" | "after";
}

export interface Interval {
  readonly low: Cut;
  readonly high: Cut;
}

export const WHOLE_LINE: Interval = { low: { at: -Infinity, side: "before" }, high: { at: Infinity, side: "after" } };

/** Undefined for what no range holds, such as NaN and a string of two characters. */
export function positionOf(value: Value): Position | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isNaN(value) ? undefined : value;
  if (typeof value !== "string") return undefined;
  const point = value.codePointAt(0);
  return point !== undefined && String.fromCodePoint(point) === value ? BigInt(point) : undefined;
}

export function intervalAt(at: Position): Interval {
  const high: Cut = typeof at === "bigint" ? { at: at + 1n, side: "before" } : { at, side: "after" };
  return { low: { at, side: "before" }, high };
}

export function compareCuts(a: Cut, b: Cut): number {
  if (a.at < b.at) return -1;
  if (a.at > b.at) return 1;
  return Number(a.side === "after") - Number(b.side === "after");
}

export function holds({ low, high }: Interval, at: Position): boolean {
  const cut: Cut = { at, side: "before" };
  return compareCuts(low, cut) <= 0 && compareCuts(cut, high) < 0;
}

/** Cuts the whole line at the ends of `intervals`. `within` gives the indexes of the pieces that make up one of them. */
export function cutLine(intervals: readonly Interval[]): {
  pieces: Interval[];
  within: (interval: Interval) => { from: number; to: number };
} {
  const cuts = [WHOLE_LINE, ...intervals]
    .flatMap(({ low, high }) => [low, high])
    .sort(compareCuts)
    .filter((cut, index, all) => index === 0 || compareCuts(all[index - 1]!, cut) !== 0);
  const keyOf = ({ at, side }: Cut): string => `${side} ${at}`;
  const indexes = new Map(cuts.map((cut, index) => [keyOf(cut), index]));
  return {
    pieces: cuts.slice(1).map((high, index) => ({ low: cuts[index]!, high })),
    within: ({ low, high }) => ({ from: indexes.get(keyOf(low))!, to: indexes.get(keyOf(high))! }),
  };
}
