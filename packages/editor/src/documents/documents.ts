import path from "node:path";
import { checkOptions, type Options } from "@match-syntax/compiler";
import { findUp, isSourceName, optionsOfPlugins } from "@match-syntax/typescript";
import type * as TS from "typescript";
import { refreshProject } from "../tsserver.js";
import { readDocument, type Document } from "./document.js";

const PLUGIN = "match-syntax/editor";

interface Entry {
  readonly version: string;
  readonly document: Document | undefined;
  /** A new object stands for a new tsconfig.json. */
  readonly compilerOptions: TS.CompilerOptions | undefined;
}

/** A project's files that use the syntax, each read once for each version of its text and options. */
export class Documents {
  readonly #project: TS.server.Project;
  readonly #serverHost: TS.server.ServerHost;
  readonly #versionOf: (fileName: string) => string | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #watchers = new Map<string, TS.FileWatcher>();

  constructor({ project, serverHost, languageServiceHost }: TS.server.PluginCreateInfo) {
    this.#project = project;
    this.#serverHost = serverHost;
    this.#versionOf = languageServiceHost.getScriptVersion.bind(languageServiceHost);
  }

  /** Undefined for a file without the syntax. */
  get(fileName: string): Document | undefined {
    const version = isSourceName(fileName) ? this.#versionOf(fileName) : undefined;
    if (version === undefined) return undefined;
    const compilerOptions = this.#project.getCompilerOptions();
    const known = this.#entries.get(fileName);
    if (known?.version === version && (!known.document || known.compilerOptions === compilerOptions)) {
      return known.document;
    }

    const document = this.#read(fileName, known?.document);
    if (document) this.#watchPackageOf(fileName);
    this.#entries.set(fileName, { version, document, compilerOptions });
    return document;
  }

  /** Whether any view made up this name. Those of scripts and of parameters show in other files too. */
  isGeneratedName(name: string): boolean {
    if (!/^(\$|arg\d)/.test(name)) return false;
    return [...this.#entries.values()].some(({ document }) => document?.isGeneratedName(name));
  }

  dispose(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
  }

  #read(filename: string, earlier: Document | undefined): Document | undefined {
    const { projectService } = this.#project;
    const snapshot = projectService.getScriptInfo(filename)?.getSnapshot();
    const text = snapshot?.getText(0, snapshot.getLength()) ?? "";
    try {
      return readDocument({ filename, text }, () => this.#options(), earlier);
    } catch (error) {
      // TypeScript is in the middle of building a program, so an exception would cost every file its features.
      projectService.logger.info(`${PLUGIN} failed on ${filename}: ${(error as Error).stack}`);
      return undefined;
    }
  }

  /** The plugin's own entry goes over that of ts-patch, so that options need to be written only once. */
  #options(): Options {
    const { plugins } = this.#project.getCompilerOptions();
    const entries = (Array.isArray(plugins) ? plugins : []) as (TS.PluginImport | null)[];
    const entry = entries.find((each) => each?.name === PLUGIN);
    return optionsOfPlugins(plugins, checkOptions(entry, `the "${PLUGIN}" entry of tsconfig.json`, ["name"]));
  }

  #watchPackageOf(fileName: string): void {
    const manifest = findUp("package.json", path.dirname(fileName));
    if (!manifest || this.#watchers.has(manifest)) return;
    const watcher = this.#serverHost.watchFile(manifest, () => {
      for (const [fileName, entry] of this.#entries) {
        this.#entries.set(fileName, { ...entry, compilerOptions: undefined });
      }
      refreshProject(this.#project);
    });
    this.#watchers.set(manifest, watcher);
  }
}
