import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["Percent", "Fixed", "Nothing", "price", "count", "discount"];

export function makeInput({ pick, below }) {
  const discounts = [{ _tag: "Percent", value: below(80) }, { _tag: "Fixed", value: below(9) }, { _tag: "Nothing" }];
  return { price: 10 + below(90), count: below(9), discount: pick(discounts) };
}

export function withMatch(line) {
  return (
    line.count *
    (line.price -
      match (line.discount) {
        Percent(share) if share > 50 => line.price >> 1,
        Percent(share) => (line.price * share) >> 7,
        Fixed(amount) => amount,
        Nothing => 0,
      })
  );
}

export function byHand(line) {
  const { discount } = line;
  let off;
  switch (discount._tag) {
    case "Percent":
      off = discount.value > 50 ? line.price >> 1 : (line.price * discount.value) >> 7;
      break;
    case "Fixed":
      off = discount.value;
      break;
    case "Nothing":
      off = 0;
      break;
    default:
      throw new TypeError("unexpected");
  }
  return line.count * (line.price - off);
}

export function withTsPattern(line) {
  return (
    line.count *
    (line.price -
      tsMatch(line.discount)
        .with({ _tag: "Percent", value: P.number.gt(50) }, () => line.price >> 1)
        .with({ _tag: "Percent" }, ({ value }) => (line.price * value) >> 7)
        .with({ _tag: "Fixed" }, ({ value }) => value)
        .with({ _tag: "Nothing" }, () => 0)
        .exhaustive())
  );
}
