/** Money is counted in cents. */
export interface Drink {
  name: string;
  price: number;
}

export type State =
  | { _tag: "Idle" }
  | { _tag: "Paying"; credit: number; wanted: Drink | null }
  | { _tag: "Pouring"; drink: Drink; change: number }
  | { _tag: "Ready"; drink: Drink | null; change: number };

export type Event =
  | { _tag: "Insert"; value: number }
  | { _tag: "Choose"; value: Drink }
  | { _tag: "Cancel" }
  | { _tag: "Poured" }
  | { _tag: "Take" };

export const IDLE: State = { _tag: "Idle" };

export function next(state: State, event: Event): State {
  return match (state, event) {
    (Idle, Insert(coin)) => settle(coin, null),
    (Idle, Choose(drink)) => settle(0, drink),
    (Paying { credit, wanted }, Insert(coin)) => settle(credit + coin, wanted),
    (Paying { credit }, Choose(drink)) => settle(credit, drink),
    (Paying { credit: 0 }, Cancel) | (Ready, Take) => IDLE,
    (Paying { credit }, Cancel) => ({ _tag: "Ready", drink: null, change: credit }),
    (Pouring { drink, change }, Poured) => ({ _tag: "Ready", drink, change }),
    (Idle | Paying | Pouring | Ready, _) => state,
  };
}

/** Pours as soon as a drink is both chosen and paid for. */
function settle(credit: number, wanted: Drink | null): State {
  return match (wanted) {
    drink @ { price } if price <= credit => ({ _tag: "Pouring", drink, change: credit - price }),
    _ => ({ _tag: "Paying", credit, wanted }),
  };
}
