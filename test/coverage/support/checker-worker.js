// Runs the coverage check over the real TypeScripts. It is a worker since jest can neither load TypeScript 7 nor run 6 fast.
const path = require("node:path");
const { parentPort } = require("node:worker_threads");
const checker = require("../../../dist/internal/checker.js");
const compiler = require("../../../dist/internal/compiler.js");
const adapters = require("../../../dist/internal/typescript.js");

// No such folder exists. It is under test/ so that imports find the tests' dependencies.
const FOLDER = path.join(__dirname, "project").replaceAll("\\", "/");
const DEFAULTS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  moduleDetection: "force",
  types: [],
};

const diskFiles = new Map();

function withCompilerApi(name, texts, compilerOptions, use) {
  const ts = require(name);
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, FOLDER);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([...texts.keys()], options, {
    ...host,
    fileExists: (file) => texts.has(file) || host.fileExists(file),
    directoryExists: (folder) => folder === FOLDER || host.directoryExists(folder),
    getSourceFile(file, target) {
      if (texts.has(file)) return ts.createSourceFile(file, texts.get(file), target);
      if (!diskFiles.has(name + file)) diskFiles.set(name + file, host.getSourceFile(file, target));
      return diskFiles.get(name + file);
    },
  });
  return use((file) => adapters.compilerApiTypes(ts, program, program.getSourceFile(file)));
}

function withNativeApi(texts, compilerOptions, use) {
  const sync = require("typescript-7/sync");
  const { createFileSystemLayer } = require("typescript-7/fs");
  const config = `${FOLDER}/tsconfig.json`;
  const api = new sync.API({ cwd: __dirname });
  try {
    const fileSystem = createFileSystemLayer([
      ...texts,
      [config, JSON.stringify({ compilerOptions, files: [...texts.keys()] })],
    ]);
    const [project] = api.createSnapshot({ openProjects: [config], fileSystem }).getProjects();
    return use((file) => adapters.nativeApiTypes({ sync, api, project }, file));
  } finally {
    api.close();
  }
}

function run({ files, version, compilerOptions, options, stepLimit, suggestAt }) {
  const views = new Map();
  const texts = new Map();
  for (const [name, text] of Object.entries(files)) {
    const file = compiler.parse(text, `${FOLDER}/${name}`);
    if (file) views.set(name, checker.buildCheckView(file, compiler.resolveOptions(file, options ?? {})));
    texts.set(`${FOLDER}/${name}`, views.get(name)?.text.text ?? text);
  }
  const use = (typesOf) => {
    const results = Array.from(views, ([name, view]) => {
      const types = typesOf(`${FOLDER}/${name}`);
      const suggest = (offset) => checker.suggestPatterns(view, types, offset);
      return [name, suggestAt ? suggestAt.map(suggest) : checker.checkPatterns(view, types, stepLimit)];
    });
    return Object.fromEntries(results);
  };
  const merged = { ...DEFAULTS, ...compilerOptions };
  if (version === "7") return withNativeApi(texts, merged, use);
  return withCompilerApi(version === "5.9" ? "typescript-5.9" : "typescript", texts, merged, use);
}

parentPort.on("message", (job) => {
  try {
    parentPort.postMessage({ result: run(job) });
  } catch (error) {
    parentPort.postMessage({ failure: error.stack });
  }
});
