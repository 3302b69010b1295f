// `npm start` shows the package at work. `npm start -- file.ts [arguments]` checks and runs a file of the user's.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { runOwnFile } from "./start/own-file.mjs";
import { showTour } from "./start/tour.mjs";
import { root } from "./start/tools.mjs";

const [file, ...args] = process.argv.slice(2);

// A project outside the checkout, with the package installed as a user would have it.
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-start-"));
try {
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(root, path.join(folder, "node_modules/match-syntax"), "junction");
  fs.symlinkSync(path.join(root, "node_modules/typescript"), path.join(folder, "node_modules/typescript"), "junction");
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  process.exitCode = file === undefined ? showTour(folder) : runOwnFile(folder, file, args);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
