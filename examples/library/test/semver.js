// The library's users need no plugin: this is plain Node on what `tspc` wrote.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseRange, parseVersion, satisfies } from "example-semver";

const accepts = (range, version) => satisfies(parseVersion(version).value, parseRange(range).value);

test("a caret keeps the first part that is not zero", () => {
  assert.equal(accepts("^1.2", "1.9.0"), true);
  assert.equal(accepts("^1.2", "2.0.0"), false);
  assert.equal(accepts("^0.2.1", "0.3.0"), false);
  assert.equal(accepts("^0.0.1", "0.0.2"), false);
});

test("the other kinds of range", () => {
  assert.equal(accepts("~1.2.3", "1.2.9"), true);
  assert.equal(accepts("~1.2.3", "1.3.0"), false);
  assert.equal(accepts("1.2.3", "1.2.4"), false);
  assert.equal(accepts("*", "9"), true);
});

test("a bad version is an error value", () => {
  assert.deepEqual(parseRange("^1.2.3.4"), { kind: "Err", error: '"1.2.3.4" has more than three parts' });
});
