export type Version = readonly [major: number, minor: number, patch: number];

export type Result<T> = { kind: "Ok"; value: T } | { kind: "Err"; error: string };

export function parseVersion(text: string): Result<Version> {
  if (!/^\d+(\.\d+)*$/.test(text)) return { kind: "Err", error: `"${text}" is not a version` };
  return match (text.split(".").map(Number)) {
    [major] => ({ kind: "Ok", value: [major, 0, 0] }),
    [major, minor] => ({ kind: "Ok", value: [major, minor, 0] }),
    [major, minor, patch] => ({ kind: "Ok", value: [major, minor, patch] }),
    _ => ({ kind: "Err", error: `"${text}" has more than three parts` }),
  };
}

export function compare(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

export function bump(version: Version, part: "major" | "minor" | "patch"): Version {
  return match (part, version) {
    ("major", (major, ..)) => [major + 1, 0, 0],
    ("minor", (major, minor, _)) => [major, minor + 1, 0],
    ("patch", (major, minor, patch)) => [major, minor, patch + 1],
  };
}
