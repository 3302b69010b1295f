// Makes each way of asking a checked program for diagnostics answer about the user's text.
import type * as TS from "typescript";
import { isPretty } from "../project/report.js";
import type { Fault } from "../sources/prepare.js";
import { diagnoseFile } from "./diagnose-file.js";
import { emitsToMemory, type Diagnostic, type Program, type SourceFile, type TypeScript } from "./internals.js";
import { filesUnderRefusal } from "./refused.js";
import { findUserFilesByPath, fromFault, fromFinding, fromReported, relocate } from "./relocate.js";
import { viewOf } from "./views.js";
import { hiddenFromReports, Warnings } from "./warnings.js";

/** Who gets the diagnostics: a tool that prints them and fails on any, or a caller that tells warnings from errors. */
export type Audience = "tool" | "caller";

export function reportOnUserText(
  ts: TypeScript,
  program: Program,
  optionsFault: Fault | undefined,
  audience: Audience,
): void {
  const plain = { ...program };
  const options = program.getCompilerOptions();
  const framed = audience === "tool" && !isPretty(options) && !emitsToMemory(options);
  const unchecked = filesUnderRefusal(program);
  const checkedFiles = new Map<TS.SourceFile, readonly Diagnostic[]>();
  const warnings = new Warnings(ts, options);
  const isWarning = ({ category }: Diagnostic): boolean => category === ts.DiagnosticCategory.Warning;

  /** `transpileModule` asks about the file that it parsed, which the program does not hold. */
  const filesOf = (asked: TS.SourceFile | undefined): readonly SourceFile[] =>
    asked ? [program.getSourceFile(asked.fileName) ?? (asked as SourceFile)] : program.getSourceFiles();

  function check(file: SourceFile, token?: TS.CancellationToken): readonly Diagnostic[] {
    if (unchecked.has(file.path)) return [];
    const prepared = viewOf(file)?.prepared;
    const semantic = plain.getBindAndCheckDiagnostics(file, token);
    if (prepared?.kind !== "lowered") return relocate(ts, semantic);
    if (!checkedFiles.has(file)) {
      const { typescript, own } = diagnoseFile(ts, program, file, prepared.view, semantic);
      checkedFiles.set(file, [
        ...semantic.filter((each) => !each.file),
        ...typescript.map(fromReported),
        ...own.map((finding) => fromFinding(ts, file, finding)),
      ]);
    }
    return checkedFiles.get(file)!;
  }

  findUserFilesByPath(program);

  program.getOptionsDiagnostics = (token) => [
    ...plain.getOptionsDiagnostics(token),
    ...(optionsFault ? [fromFault(ts, undefined, optionsFault, framed)] : []),
  ];

  program.getSyntacticDiagnostics = (asked, token) =>
    filesOf(asked).flatMap((file) => {
      const prepared = viewOf(file)?.prepared;
      return prepared?.kind === "refused"
        ? prepared.faults.map((fault) => fromFault(ts, file, fault, framed))
        : relocate(ts, plain.getSyntacticDiagnostics(file, token));
    }) as TS.DiagnosticWithLocation[];

  program.getDeclarationDiagnostics = (asked, token) =>
    relocate(ts, plain.getDeclarationDiagnostics(asked && filesOf(asked)[0], token)) as TS.DiagnosticWithLocation[];

  program.getSemanticDiagnostics = (asked, token) => {
    const found = filesOf(asked)
      .flatMap((file) => [...check(file, token), ...program.getProgramDiagnostics(file)])
      .filter(({ skippedOn }) => !(skippedOn && options[skippedOn]));
    const sorted = ts.sortAndDeduplicateDiagnostics(found);
    // Beside an error, a warning changes nothing, and can take its place in the order.
    if (audience === "caller" || !sorted.every(isWarning)) return sorted;
    warnings.print(sorted);
    return [];
  };

  program.getBindAndCheckDiagnostics = (file, token) => {
    const found = check(file as SourceFile, token).map((each) => (isWarning(each) ? hiddenFromReports(each) : each));
    return options.configFilePath && viewOf(file)?.settings.hasPackageOptions
      ? [...found, revisitMark(ts, file)]
      : found;
  };

  // A builder calls this on every run, right after it has gone through what it stores for the file.
  program.getProgramDiagnostics = (file) => {
    if (warnings.takeSkipped()) warnings.print(check(file as SourceFile).filter(isWarning));
    return relocate(ts, plain.getProgramDiagnostics(file));
  };

  program.emit = (...args) => {
    const result = plain.emit(...args);
    return { ...result, diagnostics: relocate(ts, result.diagnostics) };
  };
}

/** `--build` does not look at package.json, but comes back to any project for which it has stored a diagnostic. */
function revisitMark(ts: TypeScript, file: TS.SourceFile): Diagnostic {
  const messageText = "The options of this file are in package.json.";
  return {
    file,
    start: 0,
    length: 0,
    code: 0,
    category: ts.DiagnosticCategory.Message,
    messageText,
    skippedOn: "configFilePath",
  };
}
