import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["early", "fine", "moved", "missing", "refused", "broken"];

export function makeInput({ pick, below }) {
  return pick([404, 50 + below(600), 50 + below(600), 50 + below(600)]);
}

export function withMatch(status) {
  return match (status) {
    ..200 => "early",
    200..300 => "fine",
    300..400 => "moved",
    404 => "missing",
    400..500 => "refused",
    _ => "broken",
  };
}

export function byHand(status) {
  if (status < 200) return "early";
  if (status < 300) return "fine";
  if (status < 400) return "moved";
  if (status === 404) return "missing";
  if (status < 500) return "refused";
  return "broken";
}

export function withTsPattern(status) {
  return tsMatch(status)
    .with(P.number.lt(200), () => "early")
    .with(P.number.lt(300), () => "fine")
    .with(P.number.lt(400), () => "moved")
    .with(404, () => "missing")
    .with(P.number.lt(500), () => "refused")
    .otherwise(() => "broken");
}
