// The time from an edit to its diagnostics in a 1,000-line file, in a real tsserver, against the same logic with `switch`.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { TsServer } from "../test/editor/support/tsserver.js";
import { median } from "./median.mjs";
import { LAYOUTS, withMatch, withSwitch } from "./shapes.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

const LINES = 1000;
const WARM_UP = 15;
const RUNS = 31;
const TARGET = 1.5;

const FUNCTIONS = LINES / (withMatch(0).split("\n").length - 1);
/** The start of a function halfway down, with its comment. */
const MIDDLE = new RegExp(`.*\\n.* area${FUNCTIONS / 2}\\(`);

const PLUGIN = [{ name: "match-syntax/editor" }];
const FILES = {
  switch: [withSwitch, []],
  "no match": [withSwitch, PLUGIN],
  "1 in 10 a match": [(n) => (n % 10 ? withSwitch : withMatch)(n), PLUGIN],
  "all matches": [withMatch, PLUGIN],
};

/** Each swaps one character, the first of `at` after `from`, for a wrong one. Its error shows that it was checked. */
const EDITS = {
  "a body": { from: MIDDLE, at: "3 * r", wrong: "q" },
  "a body, half typed": { from: MIDDLE, at: "r * r", wrong: " " },
  "a signature": { from: MIDDLE, at: "number", wrong: "q" },
  "the type that all use": { from: "Rect", at: "number", wrong: "q" },
};

async function openEditor(folder, layout, functionOf, plugins) {
  const file = path.join(folder, layout.name);
  const text = layout.textOf(Array.from({ length: FUNCTIONS }, (_, n) => functionOf(n)).join(""));
  fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  fs.symlinkSync(root, path.join(folder, "node_modules/match-syntax"), "junction");
  const compilerOptions = { strict: true, target: "es2022", types: [], checkJs: true, noEmit: true, plugins };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(file, text);

  const server = new TsServer(path.join(root, "test/node_modules/typescript/lib/tsserver.js"), [
    "--allowLocalPluginLoads",
  ]);
  await server.request("updateOpen", { openFiles: [{ file }] });

  /** Types one key, and times the diagnostics. */
  async function type({ from, at, wrong }, isWrong) {
    const before = text.slice(0, text.indexOf(at, text.search(from))).split("\n");
    const start = { line: before.length, offset: before.at(-1).length + 1 };
    const change = { start, end: { ...start, offset: start.offset + 1 }, newText: isWrong ? wrong : at[0] };
    const began = performance.now();
    await server.request("updateOpen", { changedFiles: [{ fileName: file, textChanges: [change] }] });
    const { syntaxDiag, semanticDiag } = await server.diagnosticEvents(file);
    const time = performance.now() - began;
    assert.deepEqual(
      [...syntaxDiag, ...semanticDiag].map((each) => each.start.line),
      isWrong ? [start.line] : [],
    );
    return time;
  }
  return { server, type };
}

export async function measure() {
  const rows = [];
  for (const [name, layout] of Object.entries(LAYOUTS)) rows.push(...(await measureLayout(name, layout)));
  return rows;
}

async function measureLayout(layoutName, layout) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-bench-")));
  const editors = [];
  try {
    for (const [name, file] of Object.entries(FILES)) {
      editors.push({ name, ...(await openEditor(path.join(scratch, String(editors.length)), layout, ...file)) });
    }
    const rows = [];
    for (const [place, edit] of Object.entries(EDITS)) {
      const times = editors.map(() => []);
      for (let run = 0; run < WARM_UP + RUNS; run++) {
        // The mean of making the mistake and mending it, since the two may differ.
        for (const [index, { type }] of editors.entries()) {
          times[index].push(((await type(edit, true)) + (await type(edit, false))) / 2);
        }
      }
      const [base, ...others] = times.map((each) => median(each.slice(WARM_UP)));
      rows.push(
        ...others.map((time, index) => ({
          name: `${layoutName}: edit in ${place}, ${editors[index + 1].name}`,
          ratio: time / base,
          target: TARGET,
          detail: `${time.toFixed(0)} ms against ${base.toFixed(0)} ms`,
        })),
      );
    }
    return rows;
  } finally {
    await Promise.all(editors.map(({ server }) => server.close()));
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
