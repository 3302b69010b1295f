import fs from "node:fs";
import path from "node:path";
import type { Options } from "@match-syntax/compiler";
import type * as Sync from "typescript-7/sync";
import type { CompilerOptions } from "../project/compiler.js";
import { packageFilesOf } from "../sources/find-files.js";
import { optionsOfPlugins } from "../sources/plugin-options.js";
import { checkedTextOf, faultOfOptions, isSourceName, prepare, type Fault, type Prepared } from "../sources/prepare.js";
import { readSource } from "../sources/read-source.js";
import type { Session } from "./session.js";

export interface Config {
  readonly configFiles: readonly string[];
  readonly options: CompilerOptions;
  readonly fileNames: readonly string[];
  readonly references: readonly Sync.ProjectReference[];
  readonly errors: readonly Sync.Diagnostic[];
  readonly plugins: unknown;
}

/** A program over check views. */
export interface Program {
  readonly session: Session;
  readonly config: Config;
  readonly checked: Sync.Program;
  /** The files with the syntax, by TypeScript's names for them. */
  readonly views: ReadonlyMap<string, Prepared>;
  readonly optionsFault: Fault | undefined;
  readonly sourceNames: readonly string[];
  readonly inputs: readonly string[];
  /** The same program over runtime views. */
  createRuntime(): Sync.Program;
}

export function withProgram<T>(session: Session, config: Config, given: Options, use: (program: Program) => T): T {
  const snapshots: Sync.Snapshot[] = [];
  const readOptions = (): Options => optionsOfPlugins(config.plugins, given);
  const views = new Map<string, Prepared>();
  const seen = new Set<string>();

  function create(textOf: (prepared: Prepared) => string): Sync.Program {
    const snapshot = session.api.createSnapshot({
      fileSystem: session.fileSystem.createFileSystemLayer([...views].map(([name, view]) => [name, textOf(view)])),
      fileNotifications: { invalidateAll: true },
      createPrograms: [
        {
          rootFiles: config.fileNames,
          // A view has errors of its own, which must not stop the emit.
          compilerOptions: { ...config.options, noEmitOnError: false },
          options: { projectReferences: config.references, configFileParsingDiagnostics: [...config.errors] },
        },
      ],
    });
    snapshots.push(snapshot);
    return snapshot.operation.createdPrograms[0];
  }

  /** Returns whether any of them is new and has the syntax. */
  function addViews(names: readonly string[]): boolean {
    const before = views.size;
    for (const name of names) {
      if (seen.has(name) || !isSourceName(name) || !fs.existsSync(name)) continue;
      seen.add(name);
      const prepared = prepare(name, readSource(name), readOptions);
      if (prepared) views.set(name, prepared);
    }
    return views.size > before;
  }

  try {
    addViews(config.fileNames);
    // Only a program knows the files that its roots import.
    let checked: Sync.Program;
    let sourceNames: readonly string[];
    do {
      checked = create(checkedTextOf);
      sourceNames = checked.getSourceFileNames();
    } while (addViews(sourceNames));

    const files = sourceNames.map((name) => path.resolve(name));
    return use({
      session,
      config,
      checked,
      views,
      optionsFault: faultOfOptions(readOptions),
      sourceNames,
      inputs: [...config.configFiles, ...files, ...packageFilesOf(files.filter(isSourceName))],
      createRuntime: () => create((view) => (view.kind === "lowered" ? view.runtime.text : view.standIn)),
    });
  } finally {
    for (const snapshot of snapshots) snapshot.dispose();
  }
}
