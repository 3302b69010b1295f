import fs from "node:fs";
import path from "node:path";
import { cli, node, requireTool, root, writeConfig } from "./tools.mjs";

const FILE = "tour.ts";
const FORGOTTEN_ARM = /^ *None => .*\r?\n/m;

function heading(text) {
  console.log(`\n── ${text} ${"─".repeat(Math.max(2, 76 - text.length))}\n`);
}

function succeed(args, folder) {
  if (node(args, folder) !== 0) throw new Error(`This should have worked: node ${args.join(" ")}`);
}

export function showTour(folder) {
  const source = fs.readFileSync(path.join(root, "examples", FILE), "utf8");
  const tspc = path.join(path.dirname(requireTool.resolve("ts-patch/package.json")), "bin/tspc.js");
  fs.writeFileSync(path.join(folder, FILE), source);
  writeConfig(folder, FILE, {
    module: "nodenext",
    outDir: "tspc",
    plugins: [{ transform: "match-syntax/ts-patch", transformProgram: true }],
  });

  heading(`The source: examples/${FILE}`);
  console.log(source.trimEnd());

  heading(`The lowered code: match-syntax lower ${FILE}`);
  succeed([cli, "lower", FILE], folder);

  heading("Its output, compiled by Babel");
  const { code } = requireTool("@babel/core").transformFileSync(path.join(folder, FILE), {
    cwd: folder,
    plugins: ["match-syntax/babel"],
    presets: [requireTool.resolve("@babel/preset-typescript")],
  });
  fs.writeFileSync(path.join(folder, "babel.mjs"), code);
  succeed(["babel.mjs"], folder);

  heading("Its output, checked and compiled by tspc");
  succeed([tspc], folder);
  succeed(["tspc/tour.js"], folder);

  heading("With the None arm forgotten, tspc refuses it");
  fs.writeFileSync(path.join(folder, FILE), source.replace(FORGOTTEN_ARM, ""));
  if (node([tspc, "--noEmit"], folder) === 0) throw new Error("tspc should have refused the match.");

  console.log("\nThat error was meant. Now try a file of your own: npm start -- file.ts");
  return 0;
}
