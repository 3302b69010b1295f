import fs from "node:fs";
import type { Compiler, CompilerOptions, Project } from "./compiler.js";
import { SetupError } from "./setup-error.js";

/** The projects and all that they reference, each after its references. */
export function buildOrder<P extends Project>(
  compiler: Compiler<P>,
  configFiles: readonly string[],
  overrides: CompilerOptions,
): P[] {
  const ordered = new Map<string, P>();
  function visit(configFile: string, referrers: readonly string[]): void {
    if (ordered.has(configFile)) return;
    const chain = [...referrers, configFile];
    if (referrers.includes(configFile)) throw new SetupError(`Project references form a cycle: ${chain.join(" -> ")}`);
    if (!fs.existsSync(configFile)) throw new SetupError(`Cannot find the project ${chain.join(" -> ")}`);
    const project = compiler.readProject(configFile, overrides);
    for (const reference of project.references) visit(reference, chain);
    ordered.set(configFile, project);
  }
  for (const configFile of configFiles) visit(configFile, []);
  return [...ordered.values()];
}

/** Whether a project only lists others, as the root tsconfig of a Vite template does. */
export function isSolution({ fileNames, references }: Project): boolean {
  return fileNames.length === 0 && references.length > 0;
}
