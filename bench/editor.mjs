// The time from an edit to its diagnostics in a 1,000-line file, in a real tsserver, against the same logic with `switch`.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { TsServer } from "../test/editor/support/tsserver.js";
import { TYPES, withMatch, withSwitch } from "./shapes.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

const LINES = 1000;
const WARM_UP = 15;
const RUNS = 31;
const TARGET = 1.5;

const FUNCTIONS = LINES / (withMatch(0).split("\n").length - 1);

/** Opens a file of such functions, and gives a function that types one key in the middle and times the diagnostics. */
async function openEditor(folder, functionOf, plugins) {
  const file = path.join(folder, "main.ts");
  const text = TYPES + Array.from({ length: FUNCTIONS }, (_, n) => functionOf(n)).join("");
  fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  fs.symlinkSync(root, path.join(folder, "node_modules/match-syntax"), "junction");
  const compilerOptions = { strict: true, target: "es2022", types: [], plugins };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(file, text);

  const server = new TsServer(path.join(root, "test/node_modules/typescript/lib/tsserver.js"), [
    "--allowLocalPluginLoads",
  ]);
  await server.request("updateOpen", { openFiles: [{ file }] });
  const before = text.slice(0, text.indexOf("3 * r", text.length / 2)).split("\n");
  const start = { line: before.length, offset: before.at(-1).length + 1 };
  const end = { ...start, offset: start.offset + 1 };

  async function edit(run) {
    // Every other key is an unknown name, which shows that each edit was checked.
    const [newText, codes] = run % 2 ? ["3", []] : ["q", [2304]];
    const began = performance.now();
    await server.request("updateOpen", { changedFiles: [{ fileName: file, textChanges: [{ start, end, newText }] }] });
    const { syntaxDiag, semanticDiag } = await server.diagnosticEvents(file);
    const time = performance.now() - began;
    assert.deepEqual(
      [...syntaxDiag, ...semanticDiag].map(({ code }) => code),
      codes,
    );
    return time;
  }
  return { server, edit, times: [] };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function measure() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-bench-")));
  const plugin = [{ name: "match-syntax/editor" }];
  const editors = [];
  try {
    editors.push(await openEditor(path.join(scratch, "switch"), withSwitch, []));
    editors.push(await openEditor(path.join(scratch, "match"), withMatch, plugin));
    editors.push(await openEditor(path.join(scratch, "some"), (n) => (n % 10 ? withSwitch : withMatch)(n), plugin));
    editors.push(await openEditor(path.join(scratch, "none"), withSwitch, plugin));
    for (let run = 0; run < WARM_UP + RUNS; run++) for (const { edit, times } of editors) times.push(await edit(run));

    const [base, ...others] = editors.map(({ times }) => median(times.slice(WARM_UP)));
    return ["every function a match", "one function in ten a match", "no match, plugin loaded"].map((name, index) => ({
      name: `diagnostics after an edit, ${name}`,
      ratio: others[index] / base,
      target: TARGET,
      detail: `${others[index].toFixed(0)} ms against ${base.toFixed(0)} ms`,
    }));
  } finally {
    await Promise.all(editors.map(({ server }) => server.close()));
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
