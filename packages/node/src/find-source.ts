// Resolves the specifiers that TypeScript accepts and Node does not.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { isDependency, isTypeScript, tsconfigOf } from "./project.js";

const SOURCES_OF_OUTPUT: Record<string, string[] | undefined> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};
const IMPLIED_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];

const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || path.isAbsolute(specifier);

/** The file that `specifier` names, or nothing when that is for Node to say. */
export function findSource(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier) || (isDependency(importer) && !isTypeScript(importer))) return undefined;
  const targets = isPath(specifier)
    ? [path.resolve(path.dirname(importer), specifier)]
    : tsconfigOf(importer).pathsOf(specifier);
  const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
  return targets
    .flatMap((target) => [...(namesFolder ? [] : filesFor(target, importer)), ...indexesOf(target, importer)])
    .find(isFile);
}

function filesFor(target: string, importer: string): string[] {
  const { dir, name, ext } = path.parse(target);
  const sources = (SOURCES_OF_OUTPUT[ext] ?? []).map((extension) => path.join(dir, name + extension));
  // To TypeScript, a `x.js` beside `x.ts` is old output.
  const named = isTypeScript(importer) ? [...sources, target] : [target, ...sources];
  return [...named, ...withExtensions(target, importer)];
}

function indexesOf(folder: string, importer: string): string[] {
  return isFile(path.join(folder, "package.json")) ? [] : withExtensions(path.join(folder, "index"), importer);
}

/** From JavaScript, what Node itself would find comes first. */
function withExtensions(stem: string, importer: string): string[] {
  const first = isTypeScript(importer) ? [] : [".js", ".json", ".node"];
  return [...first, ...IMPLIED_EXTENSIONS].map((extension) => stem + extension);
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
