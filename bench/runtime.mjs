// The time of the lowered code, and of ts-pattern, over that of hand-written code.
import { transformSync } from "esbuild";
import { transform } from "match-syntax";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { seededRandom } from "../test/support/random.js";
import { median } from "./median.mjs";
import { workloads } from "./workloads.mjs";

const INPUTS = 4096;
const ROUNDS = 25;
const ROUND_MS = 4;
/** Where V8 puts a function's code moves its speed by several percent, so each side is compiled many times. */
const COPIES = 9;

let loaded = 0;

/** A fresh copy, which shares no code and no type feedback with any other. */
function load({ file, source }) {
  const { code } = transformSync(transform(source, { filename: file }).code, { format: "cjs" });
  const module = {};
  new Function("module", "require", `${code}\n// ${loaded++}`)(module, createRequire(file));
  return module.exports;
}

/** Returns a function that times one round, in milliseconds for each pass over the inputs. */
function timer(run, inputs) {
  const loop = "for (let i = 0; i < inputs.length; i++) kept[i & 7] = run(inputs[i]);";
  const pass = new Function("run", "inputs", "kept", `${loop} // ${loaded++}`);
  const kept = Array.from({ length: 8 }, () => null);
  return () => {
    const start = performance.now();
    let passes = 0;
    do {
      pass(run, inputs, kept);
      passes++;
    } while (performance.now() - start < ROUND_MS);
    return (performance.now() - start) / passes;
  };
}

function measureWorkload(workload) {
  const random = seededRandom(1);
  const reference = load(workload);
  const inputs = Array.from({ length: INPUTS }, () => reference.makeInput(random));
  for (const side of ["withMatch", "withTsPattern"]) {
    assert.deepEqual(
      inputs.map((input) => reference[side](input)),
      inputs.map((input) => reference.byHand(input)),
    );
  }

  const timersOf = (side, copies) =>
    Array.from({ length: copies }, () => ({ round: timer(load(workload)[side], inputs), best: Infinity }));
  const sides = [timersOf("byHand", COPIES), timersOf("withMatch", COPIES), timersOf("withTsPattern", 1)];
  for (let round = 0; round < ROUNDS; round++) {
    for (const copy of sides.flat()) copy.best = Math.min(copy.best, copy.round());
  }
  const [byHand, withMatch, withTsPattern] = sides.map((copies) => median(copies.map(({ best }) => best)));
  return { name: workload.name, ratio: withMatch / byHand, target: 1.25, tsPattern: withTsPattern / byHand };
}

export async function measure() {
  const rows = workloads.map(measureWorkload);
  const mean = (key) => Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length);
  return [...rows, { name: "geometric mean", ratio: mean("ratio"), target: 1.1, tsPattern: mean("tsPattern") }].map(
    ({ tsPattern, ...row }) => ({ ...row, detail: `ts-pattern ${tsPattern.toFixed(0)}` }),
  );
}
