import { match as tsMatch } from "ts-pattern";

export const vocabulary = ["Circle", "Rect", "Triangle", "Square", "Dot", "radius", "width", "height", "side"];

export function makeInput({ pick, below }) {
  return pick([
    { _tag: "Circle", radius: below(9) },
    { _tag: "Rect", width: below(9), height: below(9) },
    { _tag: "Triangle", width: below(9), height: below(9) },
    { _tag: "Square", side: below(9) },
    { _tag: "Dot" },
  ]);
}

export function withMatch(shape) {
  return match (shape) {
    Circle { radius } => 3 * radius * radius,
    Rect { width, height } => width * height,
    Triangle { width, height } => (width * height) >> 1,
    Square { side } => side * side,
    Dot => 0,
  };
}

export function byHand(shape) {
  switch (shape._tag) {
    case "Circle":
      return 3 * shape.radius * shape.radius;
    case "Rect":
      return shape.width * shape.height;
    case "Triangle":
      return (shape.width * shape.height) >> 1;
    case "Square":
      return shape.side * shape.side;
    case "Dot":
      return 0;
    default:
      throw new TypeError("unexpected");
  }
}

export function withTsPattern(shape) {
  return tsMatch(shape)
    .with({ _tag: "Circle" }, ({ radius }) => 3 * radius * radius)
    .with({ _tag: "Rect" }, ({ width, height }) => width * height)
    .with({ _tag: "Triangle" }, ({ width, height }) => (width * height) >> 1)
    .with({ _tag: "Square" }, ({ side }) => side * side)
    .with({ _tag: "Dot" }, () => 0)
    .exhaustive();
}
