// One function written with `match` and with `switch`, for the benchmarks that need a typed project.

export const TYPES = `export type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
export type Shape =
  | { _tag: "Circle"; r: number }
  | { _tag: "Rect"; w: number; h: number }
  | { _tag: "Group"; first: Option<Shape> };
`;

export const withMatch = (n) => `
export function area${n}(shape: Shape): number {
  return match (shape) {
    Circle { r } => 3 * r * r + ${n},
    Rect { w, h } if w === h => w * w,
    Rect { w, h } => w * h,
    Group { first: Some(inner) } => area${n}(inner),
    Group { first: None } => 0,
  };
}
`;

/** It takes as many lines as `withMatch`. */
export const withSwitch = (n) => `
export function area${n}(shape: Shape): number {
  switch (shape._tag) {
    case "Circle": { const { r } = shape; return 3 * r * r + ${n}; }
    case "Rect": { const { w, h } = shape; return w === h ? w * w : w * h; }
    case "Group": switch (shape.first._tag) {
      case "Some": return area${n}(shape.first.value);
      case "None": return 0; }
  }
}
`;

const TYPEDEFS = `/** @template T @typedef {{ _tag: "Some"; value: T } | { _tag: "None" }} Option */
/** @typedef {{ _tag: "Circle"; r: number }
  | { _tag: "Rect"; w: number; h: number }
  | { _tag: "Group"; first: Option<Shape> }} Shape */
`;

/** Each makes a file of those functions, and adds no lines to them. */
export const LAYOUTS = {
  functions: { name: "main.ts", textOf: (functions) => TYPES + functions },
  "one class": {
    name: "main.ts",
    textOf: (functions) =>
      `${TYPES}export class Areas {${functions.replaceAll("export function", "").replace(/(=>|return) area/g, "$1 this.area")}}`,
  },
  JavaScript: {
    name: "main.js",
    textOf: (functions) =>
      TYPEDEFS +
      functions.replace(
        /\n(export .*)\(shape: Shape\): number/g,
        "/** @param {Shape} shape @returns {number} */\n$1(shape)",
      ),
  },
};
