/** Two texts are alike before `start`, and from `oldEnd` in the one and `newEnd` in the other. */
export interface Difference {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

export function differenceOf(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  const start = longestRun(shorter, (length) => before.slice(0, length) === after.slice(0, length));
  const kept = longestRun(shorter - start, (length) => before.slice(-length) === after.slice(-length));
  return { start, oldEnd: before.length - kept, newEnd: after.length - kept };
}

/** The engine compares whole strings far quicker than a loop does their characters. */
function longestRun(most: number, isAlike: (length: number) => boolean): number {
  let least = 0;
  while (least < most) {
    const middle = (least + most + 1) >>> 1;
    if (isAlike(middle)) least = middle;
    else most = middle - 1;
  }
  return least;
}
