/** A recursive function written as a generator: it yields each call of itself, and is sent the result. */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

/** Runs it on the heap. A wide pattern takes the search deeper than the call stack would allow. */
export function run<Result>(root: Recursion<Result>): Result {
  const stack = [root];
  let result: Result | undefined;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(result as Result);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else {
      stack.push(step.value);
    }
  }
  return result as Result;
}
