import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["quit", "look", "go", "take", "drop", "give", "to"];

export function makeInput({ pick }) {
  return pick([
    [],
    ["quit"],
    ["look"],
    ["go", "north"],
    ["take", "lamp"],
    ["give", "lamp", "to", "troll"],
    ["drop", "lamp", "key"],
    ["sing", "loudly"],
  ]);
}

export function withMatch(words) {
  return match (words) {
    [] => 0,
    ["quit"] => 1,
    ["look"] => 2,
    ["go", way] => 10 + way.length,
    ["take", thing] => 20 + thing.length,
    ["give", thing, "to", who] => thing.length * who.length,
    ["drop", ...things] => 30 + things.length,
    _ => -1,
  };
}

export function byHand(words) {
  const count = words.length;
  if (count === 0) return 0;
  switch (words[0]) {
    case "quit":
      if (count === 1) return 1;
      break;
    case "look":
      if (count === 1) return 2;
      break;
    case "go":
      if (count === 2) return 10 + words[1].length;
      break;
    case "take":
      if (count === 2) return 20 + words[1].length;
      break;
    case "give":
      if (count === 4 && words[2] === "to") return words[1].length * words[3].length;
      break;
    case "drop":
      return 30 + words.slice(1).length;
  }
  return -1;
}

export function withTsPattern(words) {
  return tsMatch(words)
    .with([], () => 0)
    .with(["quit"], () => 1)
    .with(["look"], () => 2)
    .with(["go", P.select()], (way) => 10 + way.length)
    .with(["take", P.select()], (thing) => 20 + thing.length)
    .with(["give", P._, "to", P._], ([, thing, , who]) => thing.length * who.length)
    .with(["drop", ...P.array()], ([, ...things]) => 30 + things.length)
    .otherwise(() => -1);
}
