import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["Deposit", "Refund", "Interest", "Fee", "Payment", "Hold", "amount", "total", "earned"];

export function makeInput({ pick, below }) {
  return pick([
    { _tag: "Deposit", amount: below(99) },
    { _tag: "Refund", total: below(99) },
    { _tag: "Interest", earned: below(99) },
    { _tag: "Fee", amount: below(99) },
    { _tag: "Payment", total: below(99) },
    { _tag: "Hold" },
  ]);
}

export function withMatch(entry) {
  return match (entry) {
    Deposit { amount: n } | Refund { total: n } | Interest { earned: n } => n * 2 + 1,
    Fee { amount: n } | Payment { total: n } => n * 3 - 1,
    Hold => 0,
  };
}

export function byHand(entry) {
  switch (entry._tag) {
    case "Deposit":
      return entry.amount * 2 + 1;
    case "Refund":
      return entry.total * 2 + 1;
    case "Interest":
      return entry.earned * 2 + 1;
    case "Fee":
      return entry.amount * 3 - 1;
    case "Payment":
      return entry.total * 3 - 1;
    case "Hold":
      return 0;
    default:
      throw new TypeError("unexpected");
  }
}

export function withTsPattern(entry) {
  return tsMatch(entry)
    .with(
      { _tag: "Deposit", amount: P.select() },
      { _tag: "Refund", total: P.select() },
      { _tag: "Interest", earned: P.select() },
      (n) => n * 2 + 1,
    )
    .with({ _tag: "Fee", amount: P.select() }, { _tag: "Payment", total: P.select() }, (n) => n * 3 - 1)
    .with({ _tag: "Hold" }, () => 0)
    .exhaustive();
}
