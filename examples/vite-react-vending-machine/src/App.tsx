import { useEffect, useReducer } from "react";
import { IDLE, next, type Drink } from "./machine";

const COINS = [25, 50, 100];
const DRINKS: Drink[] = [
  { name: "Tea", price: 75 },
  { name: "Coffee", price: 125 },
  { name: "Cocoa", price: 150 },
];
const POURING_MS = 800;

const money = (cents: number) => `$${(cents / 100).toFixed(2)}`;

export function App() {
  const [state, send] = useReducer(next, IDLE);
  const isOpen = state matches Idle | Paying;

  useEffect(() => {
    if (!(state matches Pouring)) return;
    const timer = setTimeout(() => send({ _tag: "Poured" }), POURING_MS);
    return () => clearTimeout(timer);
  }, [state]);

  return (
    <main>
      <h1>Hot drinks</h1>
      <output>
        {match (state) {
          Idle => "Insert a coin or choose a drink",
          Paying { credit, wanted: null } => `Credit ${money(credit)}`,
          Paying { credit, wanted: { name, price } } => `${name}: insert ${money(price - credit)}`,
          Pouring { drink } => <em>Pouring {drink.name}…</em>,
          Ready { drink: null, change } => `Take your ${money(change)}`,
          Ready { drink: { name }, change: 0 } => `Take your ${name}`,
          Ready { drink: { name }, change } => `Take your ${name} and ${money(change)}`,
        }}
      </output>
      <fieldset disabled={!isOpen}>
        <legend>Coins</legend>
        {COINS.map((coin) => (
          <button key={coin} onClick={() => send({ _tag: "Insert", value: coin })}>
            {money(coin)}
          </button>
        ))}
      </fieldset>
      <fieldset disabled={!isOpen}>
        <legend>Drinks</legend>
        {DRINKS.map((drink) => (
          <button key={drink.name} onClick={() => send({ _tag: "Choose", value: drink })}>
            {drink.name} <small>{money(drink.price)}</small>
          </button>
        ))}
      </fieldset>
      <footer>
        <button disabled={!(state matches Paying)} onClick={() => send({ _tag: "Cancel" })}>
          Cancel
        </button>
        <button disabled={!(state matches Ready)} onClick={() => send({ _tag: "Take" })}>
          Take
        </button>
      </footer>
    </main>
  );
}
