import fs from "node:fs";
import path from "node:path";

/** The file of that name in `folder`, or else in the nearest folder above it. */
export function findUp(name: string, folder: string): string | undefined {
  const file = path.resolve(folder, name);
  if (fs.existsSync(file)) return file;
  const parent = path.resolve(folder, "..");
  return parent === path.resolve(folder) ? undefined : findUp(name, parent);
}

/** The package.json files that hold the options of these sources, whether or not they can be read. */
export function packageFilesOf(sources: readonly string[]): string[] {
  const folders = new Set(sources.map((source) => path.dirname(source)));
  return [...new Set([...folders].flatMap((folder) => findUp("package.json", folder) ?? []))];
}
