// Vitest counts statements, branches and functions in the code that runs, gives each to the source that the map
// names for its first token, and drops the sources that are not on disk. So that it counts what the user wrote,
// each arm gets a probe, and generated code is mapped to a source that does not exist.
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import {
  addProbes,
  compile,
  LineIndex,
  parse,
  type MappedText,
  type Options,
  type ProbedText,
  type SourceMap,
} from "@match-syntax/compiler";
import type { Output } from "../core/compile-file.js";

const TOKEN = /[\p{ID_Continue}$]+|\S/gu;
const [USERS, GENERATED] = [0, 1];

export function lowerForCoverage(source: string, file: string, options: Options): Output | undefined {
  // An error must come from the user's own text, not from the probed one.
  if (!compile(source, file, options)) return undefined;
  const probed = addProbes(parse(source, file)!);
  const lowered = compile(probed.mapped.text, file, options)!;
  return { code: lowered.text, map: mapForCoverage(lowered, probed) };
}

function mapForCoverage(lowered: MappedText, { mapped, probes, ignored }: ProbedText): SourceMap {
  const { filename, text } = mapped.source;
  const [loweredLines, sourceLines] = [new LineIndex(lowered.text), new LineIndex(text)];
  const mappings = Array.from({ length: loweredLines.count }, (): SourceMapSegment[] => []);
  let previous = { token: "", isCounted: false };

  for (const { 0: token, index } of lowered.text.matchAll(TOKEN)) {
    const inProbed = lowered.toOriginal(index);
    const original = mapped.toOriginal(inProbed);
    const isCounted =
      lowered.segmentAt(index).kind === "copied" &&
      (mapped.segmentAt(inProbed).kind === "copied" || probes.has(inProbed)) &&
      !ignored.some(({ start, end }) => start <= original && original < end);
    // Generated text may end a statement of the user's, be the body of their arrow, or show in a stack trace.
    const isNeeded = "});".includes(token) || (token === "{" && previous.isCounted) || previous.token === "throw";

    const from = loweredLines.locate(index);
    const to = sourceLines.locate(original);
    mappings[from.line]!.push([from.column, isCounted || isNeeded ? USERS : GENERATED, to.line, to.column]);
    previous = { token, isCounted };
  }

  const sources = [filename, `${filename}.generated`];
  return { version: 3, sources, sourcesContent: [text, text], names: [], mappings: encode(mappings) };
}
