import { match as tsMatch } from "ts-pattern";

export const vocabulary = ["click", "scroll", "press", "resize", "button", "delta", "shift", "width", "height"];

export function makeInput({ pick, below }) {
  return pick([
    { type: "click", button: below(3), x: below(99) },
    { type: "scroll", delta: below(9) },
    { type: "press", code: below(99), shift: pick([true, false]) },
    { type: "resize", width: below(99), height: below(99) },
  ]);
}

export function withMatch(event) {
  return match (event) {
    { type: "click", button: 0, x } => x,
    { type: "click" } => -1,
    { type: "scroll", delta } => delta * 2,
    { type: "press", shift: true, code } => code - 32,
    { type: "press", code } => code,
    { type: "resize", width, height } => width + height,
  };
}

export function byHand(event) {
  switch (event.type) {
    case "click":
      return event.button === 0 ? event.x : -1;
    case "scroll":
      return event.delta * 2;
    case "press":
      return event.shift === true ? event.code - 32 : event.code;
    case "resize":
      return event.width + event.height;
    default:
      throw new TypeError("unexpected");
  }
}

export function withTsPattern(event) {
  return tsMatch(event)
    .with({ type: "click", button: 0 }, ({ x }) => x)
    .with({ type: "click" }, () => -1)
    .with({ type: "scroll" }, ({ delta }) => delta * 2)
    .with({ type: "press", shift: true }, ({ code }) => code - 32)
    .with({ type: "press" }, ({ code }) => code)
    .with({ type: "resize" }, ({ width, height }) => width + height)
    .exhaustive();
}
