import { bump, compare, parseVersion, type Result, type Version } from "./version.js";

export type Range =
  { kind: "Any" } | { kind: "Exactly"; value: Version } | { kind: "Between"; from: Version; below: Version };

/** Reads `*`, `1.2.3`, `~1.2.3` and `^1.2.3`. */
export function parseRange(text: string): Result<Range> {
  if (text === "*") return { kind: "Ok", value: { kind: "Any" } };
  const from = match (parseVersion(text.replace(/^[~^]/, ""))) {
    Ok(version) => version,
    failure @ Err(_) => return failure,
  };
  const upTo = (below: Version): Range => ({ kind: "Between", from, below });
  const range: Range = match (text[0], from) {
    ("^", (0, 0, _)) => upTo(bump(from, "patch")),
    ("^", (0, ..)) | ("~", _) => upTo(bump(from, "minor")),
    ("^", _) => upTo(bump(from, "major")),
    _ => ({ kind: "Exactly", value: from }),
  };
  return { kind: "Ok", value: range };
}

export const satisfies = (version: Version, range: Range) => match (range) {
  Any => true,
  Exactly(wanted) => compare(version, wanted) === 0,
  Between { from, below } => compare(from, version) <= 0 && compare(version, below) < 0,
};
