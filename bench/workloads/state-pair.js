import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["Idle", "Loading", "Ready", "Failed", "Fetch", "Resolve", "Reject", "Reset", "tries"];

export function makeInput({ pick, below }) {
  const states = [
    { _tag: "Idle" },
    { _tag: "Loading", tries: below(4) },
    { _tag: "Ready", value: 1 },
    { _tag: "Failed" },
  ];
  const events = [{ _tag: "Fetch" }, { _tag: "Resolve", value: below(9) }, { _tag: "Reject" }, { _tag: "Reset" }];
  return { state: pick(states), event: pick(events) };
}

export function withMatch({ state, event }) {
  return match (state, event) {
    (_, Reset) => 0,
    (Idle | Failed, Fetch) => 1,
    (Loading { .. }, Resolve(value)) => 10 + value,
    (Loading { tries }, Reject) if tries < 3 => 2 + tries,
    (Loading { .. }, Reject) => -2,
    (Ready(value), Fetch) => 20 + value,
    _ => -1,
  };
}

export function byHand({ state, event }) {
  const action = event._tag;
  if (action === "Reset") return 0;
  switch (state._tag) {
    case "Idle":
    case "Failed":
      if (action === "Fetch") return 1;
      break;
    case "Loading":
      if (action === "Resolve") return 10 + event.value;
      if (action === "Reject") return state.tries < 3 ? 2 + state.tries : -2;
      break;
    case "Ready":
      if (action === "Fetch") return 20 + state.value;
  }
  return -1;
}

export function withTsPattern({ state, event }) {
  return tsMatch([state, event])
    .with([P._, { _tag: "Reset" }], () => 0)
    .with([{ _tag: P.union("Idle", "Failed") }, { _tag: "Fetch" }], () => 1)
    .with([{ _tag: "Loading" }, { _tag: "Resolve" }], () => 10 + event.value)
    .with([{ _tag: "Loading", tries: P.number.lt(3) }, { _tag: "Reject" }], () => 2 + state.tries)
    .with([{ _tag: "Loading" }, { _tag: "Reject" }], () => -2)
    .with([{ _tag: "Ready" }, { _tag: "Fetch" }], () => 20 + state.value)
    .otherwise(() => -1);
}
