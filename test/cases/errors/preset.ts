// A variable that only its initialiser narrows is matched by its declared type.
import type { Option } from "../support.js";

enum Color { Red, Green }

export function everyArm(xs: number[]) {
  const none: Option<number> = { _tag: "None" };
  String(none);
  let isSeen = false;
  xs.forEach(() => { isSeen = true; });
  let color = Color.Red;
  const light: "red" | "green" = "red";
  return [
    match (none) { Some(n) if n > 5 => n.toFixed(), Some(_) => "small", None => "none" },
    match (isSeen, color) { (true, _) => 1, (false, Color.Red) => 2, (false, Color.Green) => 3 },
    match (light) { "red" => 0, "green" => 1 },
  ];
}

export function forgotten() {
  const some: Option<number> = { _tag: "Some", value: 7 };
  return match (some) { Some(n) => n }; //~ 62010 `None`
}

export function tested() {
  let o: Option<number> = { _tag: "None" };
  o = { _tag: "Some", value: 1 };
  return match (o) { Some(n) => n };
}
