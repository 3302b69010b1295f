import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["Num", "Add", "Mul", "Neg", "left", "right", "operand"];

export function makeInput(random, depth = 3) {
  const child = () => makeInput(random, depth - 1);
  const _tag = depth === 0 ? "Num" : random.pick(["Num", "Add", "Add", "Mul", "Mul", "Neg"]);
  if (_tag === "Num") return { _tag, value: random.below(4) };
  return _tag === "Neg" ? { _tag, operand: child() } : { _tag, left: child(), right: child() };
}

export function withMatch(node) {
  return match (node) {
    Add { left: Num(0), right } => withMatch(right),
    Add { left, right: Num(0) } => withMatch(left),
    Add { left, right } => ({ _tag: "Add", left: withMatch(left), right: withMatch(right) }),
    Mul { left: zero @ Num(0) } => zero,
    Mul { left: Num(1), right } => withMatch(right),
    Mul { left, right } => ({ _tag: "Mul", left: withMatch(left), right: withMatch(right) }),
    Neg { operand: Neg { operand } } => withMatch(operand),
    Neg { operand } => ({ _tag: "Neg", operand: withMatch(operand) }),
    Num(_) => node,
  };
}

export function byHand(node) {
  switch (node._tag) {
    case "Add": {
      const { left, right } = node;
      if (left._tag === "Num" && left.value === 0) return byHand(right);
      if (right._tag === "Num" && right.value === 0) return byHand(left);
      return { _tag: "Add", left: byHand(left), right: byHand(right) };
    }
    case "Mul": {
      const { left, right } = node;
      if (left._tag === "Num") {
        if (left.value === 0) return left;
        if (left.value === 1) return byHand(right);
      }
      return { _tag: "Mul", left: byHand(left), right: byHand(right) };
    }
    case "Neg": {
      const { operand } = node;
      return operand._tag === "Neg" ? byHand(operand.operand) : { _tag: "Neg", operand: byHand(operand) };
    }
    case "Num":
      return node;
    default:
      throw new TypeError("unexpected");
  }
}

export function withTsPattern(node) {
  const again = withTsPattern;
  return tsMatch(node)
    .with({ _tag: "Add", left: { _tag: "Num", value: 0 } }, ({ right }) => again(right))
    .with({ _tag: "Add", right: { _tag: "Num", value: 0 } }, ({ left }) => again(left))
    .with({ _tag: "Add" }, ({ left, right }) => ({ _tag: "Add", left: again(left), right: again(right) }))
    .with({ _tag: "Mul", left: { _tag: "Num", value: 0 } }, ({ left }) => left)
    .with({ _tag: "Mul", left: { _tag: "Num", value: 1 } }, ({ right }) => again(right))
    .with({ _tag: "Mul" }, ({ left, right }) => ({ _tag: "Mul", left: again(left), right: again(right) }))
    .with({ _tag: "Neg", operand: { _tag: "Neg", operand: P.select() } }, (operand) => again(operand))
    .with({ _tag: "Neg" }, ({ operand }) => ({ _tag: "Neg", operand: again(operand) }))
    .with({ _tag: "Num" }, () => node)
    .exhaustive();
}
