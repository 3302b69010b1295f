// TypeScript decides what to write and where, from the checked program. For a file with the syntax, the declarations
// come from its check view, and the JavaScript from a second program over runtime views.
import type * as TS from "typescript";
import { withFrame, type Refused } from "../sources/prepare.js";
import { isDeclarationOutput, remapOutput } from "../sources/source-maps.js";
import { deriveProgram, extendHost } from "./derive-program.js";
import { EMIT_ONLY_JS, emitsToMemory, type CompilerHost, type Program, type TypeScript } from "./internals.js";
import { withoutNeedlessTypes } from "./quick-emit.js";
import { parseAs, viewOf, type View } from "./views.js";

interface Output {
  readonly text: string;
  readonly data: TS.WriteFileCallbackData | undefined;
}

export function emitRuntimeViews(ts: TypeScript, checked: Program, host: CompilerHost): void {
  const emitChecked = checked.emit;
  const keepsRefusedFiles = emitsToMemory(checked.getCompilerOptions());
  let runtime: Program | undefined;

  checked.emit = (target, write = (...args) => host.writeFile(...args), token, emitOnly, transformers, ...flags) => {
    const javaScript = new Map<string, Output>();
    const withheld = new Set<string>();

    const javaScriptFor = (name: string, source: TS.SourceFile): Output => {
      if (!javaScript.has(name)) {
        runtime ??= withoutNeedlessTypes(ts, createRuntimeProgram(ts, checked, host));
        const file = runtime.getCompilerOptions().outFile ? undefined : runtime.getSourceFile(source.fileName);
        const keep: TS.WriteFileCallback = (name, text, _bom, _onError, _sources, data) => {
          javaScript.set(name, { text, data });
        };
        runtime.emit(file, keep, token, EMIT_ONLY_JS, transformers);
      }
      return javaScript.get(name)!;
    };

    const intercept: TS.WriteFileCallback = (name, text, bom, onError, sources = [], data) => {
      const prepared = sources.map((source) => viewBehind(ts, source)?.prepared);
      if (!prepared.some(Boolean)) return write(name, text, bom, onError, sources, data);
      if (!keepsRefusedFiles && prepared.some((file) => file?.kind === "refused")) return void withheld.add(name);

      const isDeclaration = isDeclarationOutput(name);
      const output = isDeclaration ? { text, data } : javaScriptFor(name, sources[0]!);
      const views = prepared.map((file) => {
        return file?.kind === "lowered" ? (isDeclaration ? file.view.text : file.runtime) : undefined;
      });
      write(name, remapOutput(name, output.text, views), bom, onError, sources, output.data);
    };

    const before = [skipViews(ts), ...(transformers?.before ?? [])];
    const result = emitChecked(target, intercept, token, emitOnly, { ...transformers, before }, ...flags);
    return { ...result, emittedFiles: result.emittedFiles?.filter((name) => !withheld.has(name)) };
  };
}

/** Each transformer makes a copy of the file. */
function viewBehind(ts: TypeScript, transformed: TS.SourceFile): View | undefined {
  return viewOf(ts.getOriginalNode(transformed, ts.isSourceFile));
}

/** The JavaScript of a check view is thrown away, so no time is spent on it. */
function skipViews(ts: TypeScript): TS.TransformerFactory<TS.SourceFile> {
  return () => (file) => (viewBehind(ts, file) ? ts.factory.updateSourceFile(file, []) : file);
}

function createRuntimeProgram(ts: TypeScript, checked: Program, host: CompilerHost): Program {
  return deriveProgram(ts, checked, {
    // This program is made late, when the host no longer expects to be asked for files or modules.
    host: extendHost(host, {
      getSourceFile: () => undefined,
      hasInvalidatedResolutions: () => false,
      resolveModuleNameLiterals: (literals, _fileName, _reference, options, file) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, options);
          return checked.getResolvedModule(file, literal.text, mode) ?? { resolvedModule: undefined };
        }),
    }),
    options: { ...checked.getCompilerOptions(), noCheck: true, noEmitOnError: false },
    replace(file, parseOptions) {
      const view = viewOf(file);
      if (!view) return file;
      const { prepared, original } = view;
      return parseAs(
        ts,
        original,
        prepared.kind === "lowered" ? prepared.runtime.text : thrower(prepared),
        parseOptions,
      );
    },
  });
}

/** A tool that runs its output may have been told to ignore diagnostics. */
function thrower({ source, faults }: Refused): string {
  const reasons = faults.map(({ code, message, place }) =>
    withFrame(`${source.filename}: error TS${code}: ${message}`, place?.frame),
  );
  return `throw new SyntaxError(${JSON.stringify(reasons.join("\n"))});`;
}
