import type { Interval } from "../model/intervals.js";
import type { Test } from "../model/pattern.js";
import type { Member } from "../type-system.js";

/** What one row asks of the place that is being split. */
export interface Entry {
  readonly row: number;
  readonly test: Test;
}

/** Values of one member that the tests at a place cannot tell apart, except by their fields and elements. */
export interface Case {
  readonly member: Member;
  /** The tests that accept it, in the order of their rows. */
  readonly entries: readonly Entry[];
  /** False for incidental values, and for a case that is covered whenever a wider one of the same member is. */
  readonly needsArm: boolean;
  /** For some of the numbers or bigints. */
  readonly part?: Interval | "NaN";
  /** For some of the lengths of an array. */
  readonly length?: Length;
}

export interface Length {
  /** How many elements the tests can see. */
  readonly visible: number;
  /** The shortest array of the case. */
  readonly least: number;
  /** When it holds longer arrays too: how many of the visible elements are counted from the end. */
  readonly fromEnd?: number;
}

export function inRowOrder(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => a.row - b.row);
}
