// How the time to lower grows with ten times the input, and what checking the large input takes on TypeScript 6.
import { transform } from "match-syntax";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { largeSources } from "../test/view/large-sources.js";
import { median } from "./median.mjs";

const root = path.join(import.meta.dirname, "..");
const RUNS = 7;

/** The median time of one lowering. `repeats` gives a small input its share of garbage collection too. */
function lowering(source, repeats) {
  let code;
  const run = () => {
    const start = performance.now();
    for (let count = 0; count < repeats; count++) ({ code } = transform(source, { filename: "large.ts" }));
    return (performance.now() - start) / repeats;
  };
  return { time: median(Array.from({ length: RUNS }, run)), size: code.length };
}

function checking(folder, source) {
  fs.writeFileSync(path.join(folder, "large.ts"), source);
  const args = ["--require", path.join(root, "bench/peak-memory.cjs"), path.join(root, "bin/match-syntax.js"), "check"];
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  assert.equal(status, 0, stdout);
  const megabytes = Number(fs.readFileSync(path.join(folder, "peak"), "utf8")) / 1024;
  return `checked in ${((performance.now() - start) / 1000).toFixed(1)} s and ${megabytes.toFixed(0)} MB`;
}

export async function measure() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-bench-"));
  try {
    fs.mkdirSync(path.join(folder, "node_modules"));
    fs.symlinkSync(
      path.join(root, "node_modules/typescript"),
      path.join(folder, "node_modules/typescript"),
      "junction",
    );
    fs.writeFileSync(
      path.join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions: { strict: true, types: [] } }),
    );
    return Object.entries(largeSources).map(([name, [size, write]]) => {
      const [large, small] = [lowering(write(size), 1), lowering(write(size / 10), 10)];
      const detail = `output ${(large.size / small.size).toFixed(1)}; ${checking(folder, write(size))}`;
      return { name: `${size} ${name}`, ratio: large.time / small.time, target: 20, detail };
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
