// The type of `xs[i]` leaves out `undefined`, but an arm may ask for it.
export const first = (xs: string[]) => match (xs[0]) { undefined => "none", text => text };
export const pair = (xs: number[]) => match (xs[0], xs[1]) { (a!, b!) => a + b, _ => 0 };
export function count(all: Record<string, number>, key: string) {
  const found! = all[key] else { return 0; };
  if (let next! = all[`${key}2`]) return next;
  return found;
}
export const plain = (text: string) => match (text) { undefined => 0, _ => 1 }; //~ 62012 undefined

// One faulty match hides nothing in another.
export const later = (x: unknown) => match (x) { { z } => z.foo, _ => 0 }; //~ 18046
