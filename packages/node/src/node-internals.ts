// What the hooks use of Node beyond Node 20's typed API.
import Module from "node:module";

export type Format = "module" | "commonjs";

export interface CommonJsModule {
  readonly id: string;
  readonly filename: string | null;
  _compile(code: string, filename: string, format: Format): void;
}

export type ExtensionLoader = (module: CommonJsModule, filename: string) => void;

export interface Resolved {
  readonly url: string;
}

export interface Loaded {
  readonly format: Format;
  readonly source: string;
  readonly shortCircuit: true;
}

export interface HookContext {
  readonly parentURL?: string | undefined;
  readonly conditions?: Iterable<string>;
}

export type Next<Result> = (specifier: string, context: HookContext) => Result;

interface Internals {
  _extensions: Record<string, ExtensionLoader>;
  _resolveFilename(request: string, parent: CommonJsModule | null | undefined, ...rest: unknown[]): string;
  /** From Node 22.15. */
  registerHooks?(hooks: {
    resolve(specifier: string, context: HookContext, next: Next<Resolved>): Resolved;
    load(url: string, context: HookContext, next: Next<Loaded>): Loaded;
  }): void;
}

export const internals = Module as unknown as Internals;
