// Build time and peak memory of a 200-file project, a tenth of it with matches, against tsc on the lowered project.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "./median.mjs";
import { TYPES, withMatch, withSwitch } from "./shapes.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const tool = (name) => fs.realpathSync(path.join(root, "test/node_modules", name));
const { transform } = createRequire(import.meta.url)(root);

const FILES = 200;
const FUNCTIONS_PER_FILE = 10;
const RUNS = 15;
const TARGET = 1.5;

function sourceOf(index) {
  const functions = Array.from({ length: FUNCTIONS_PER_FILE }, (_, n) =>
    (index % 10 === 0 ? withMatch : withSwitch)(n),
  );
  const previous = index === 0 ? "const before = 0;" : `import { total as before } from "./file${index - 1}.js";`;
  const calls = functions.map((_, n) => `area${n}({ _tag: "Circle", r: ${index} })`);
  return `import type { Shape } from "./shared.js";
${previous}
${functions.join("\n")}
export const total: number = [before, ${calls.join(", ")}].reduce((sum, each) => sum + each);
`;
}

function createProject(folder, { typescript, lowered }) {
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  fs.mkdirSync(path.join(folder, "src"), { recursive: true });
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(root, path.join(folder, "node_modules/match-syntax"), "junction");
  fs.symlinkSync(tool(typescript), path.join(folder, "node_modules/typescript"), "junction");
  const plugins = lowered ? [] : [{ transform: "match-syntax/ts-patch", transformProgram: true }];
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", skipLibCheck: true, plugins };
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: "src", outDir: "out" } }));
  write("package.json", "{}");
  write("src/shared.ts", TYPES);
  for (let index = 0; index < FILES; index++) {
    const filename = `src/file${index}.ts`;
    write(filename, lowered ? transform(sourceOf(index), { filename }).code : sourceOf(index));
  }
}

function build({ folder, args, lowered }) {
  fs.rmSync(path.join(folder, "out"), { recursive: true, force: true });
  const start = performance.now();
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--require", path.join(root, "bench/peak-memory.cjs"), ...args],
    {
      cwd: folder,
      encoding: "utf8",
    },
  );
  const time = performance.now() - start;
  // Lowered code is made to run, not to satisfy `strict`. tsc checks all of it and emits in spite of that.
  assert.ok(status === 0 || (lowered && status === 2), stdout);
  // On newer versions of Node, TypeScript 7's launcher is replaced by the compiler before it can report.
  const peak = path.join(folder, "peak");
  return { time, memory: fs.existsSync(peak) ? Number(fs.readFileSync(peak, "utf8")) : undefined };
}

function resultOf({ folder }) {
  return createRequire(import.meta.url)(path.join(folder, `out/file${FILES - 1}.js`)).total;
}

export async function measure() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-bench-"));
  const side = (name, project, ...args) => {
    createProject(path.join(scratch, name), project);
    return { folder: path.join(scratch, name), args, lowered: project.lowered, runs: [] };
  };
  try {
    const cli = path.join(root, "bin/match-syntax.js");
    const sides = {
      tsc: side("tsc", { typescript: "typescript", lowered: true }, path.join(tool("typescript"), "bin/tsc")),
      tspc: side("tspc", { typescript: "typescript" }, path.join(tool("ts-patch"), "bin/tspc.js")),
      idle: side("idle", { typescript: "typescript", lowered: true }, path.join(tool("ts-patch"), "bin/tspc.js")),
      cli6: side("cli6", { typescript: "typescript" }, cli, "build"),
      cli7: side("cli7", { typescript: "typescript-7" }, cli, "build"),
      tsc7: side("tsc7", { typescript: "typescript-7", lowered: true }, path.join(tool("typescript-7"), "bin/tsc")),
    };
    // The first build also fills ts-patch's cache of the patched compiler.
    for (const each of Object.values(sides)) {
      build(each);
      assert.equal(resultOf(each), resultOf(sides.tsc));
    }
    for (let run = 0; run < RUNS; run++) for (const each of Object.values(sides)) each.runs.push(build(each));

    // Builds of one round ran close together, so a slow spell of the machine falls on both.
    const ratio = (name, base, figure) =>
      median(sides[name].runs.map((run, round) => run[figure] / sides[base].runs[round][figure]));
    return [
      { name: "tspc / tsc 6, time", ratio: ratio("tspc", "tsc", "time"), target: TARGET },
      { name: "tspc / tsc 6, peak memory", ratio: ratio("tspc", "tsc", "memory"), target: TARGET },
      { name: "tspc with no plugin, on the lowered project / tsc 6, time", ratio: ratio("idle", "tsc", "time") },
      { name: "match-syntax build on TypeScript 6 / tsc 6, time", ratio: ratio("cli6", "tsc", "time") },
      { name: "match-syntax build on TypeScript 7 / tsc 6, time", ratio: ratio("cli7", "tsc", "time") },
      { name: "match-syntax build on TypeScript 7 / tsc 7, time", ratio: ratio("cli7", "tsc7", "time") },
    ];
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
