// The API reports neither the files that a tsconfig extends nor more of a plugin's entry than its `name`.
import { createRequire } from "node:module";
import type { Session } from "./session.js";

export interface ConfigFile {
  readonly file: string;
  readonly plugins: unknown;
}

/** A tsconfig and all that it extends, the strongest first. */
export function configChain(session: Session, file: string, seen = new Set<string>()): ConfigFile[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const config = session.api.readConfigFile(file).config as
    { extends?: unknown; compilerOptions?: { plugins?: unknown } } | undefined;
  const bases = [config?.extends].flat().flatMap((base) => (typeof base === "string" && resolveBase(base, file)) || []);
  return [
    { file, plugins: config?.compilerOptions?.plugins },
    ...bases.reverse().flatMap((base) => configChain(session, base, seen)),
  ];
}

/** TypeScript reports a base that cannot be found. */
function resolveBase(specifier: string, from: string): string | undefined {
  for (const candidate of [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`]) {
    try {
      const file = createRequire(from).resolve(candidate);
      if (!/\.[cm]?js$/.test(file)) return file;
    } catch {
      continue;
    }
  }
  return undefined;
}
