// TypeScript's source maps lead to the text that it was given, which is a view. These lead on to the user's text.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { LineIndex, type MappedText } from "@match-syntax/compiler";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

export function isDeclarationOutput(outputName: string): boolean {
  return /\.d\.[cm]?ts(\.map)?$/.test(outputName);
}

/** `views` has an entry for each source of the output, in order: `undefined` for one that TypeScript read as it is. */
export function remapOutput(outputName: string, text: string, views: readonly (MappedText | undefined)[]): string {
  if (outputName.endsWith(".map")) return remap(text, views);
  return text.replace(INLINE_MAP, (encoded) => {
    return Buffer.from(remap(Buffer.from(encoded, "base64").toString(), views)).toString("base64");
  });
}

function remap(json: string, views: readonly (MappedText | undefined)[]): string {
  const map: { mappings: string; sourcesContent?: string[] } = JSON.parse(json);
  const tracers = views.map((view) => view && tracerOf(view));
  const trace = (segment: SourceMapSegment): SourceMapSegment =>
    segment.length === 1 ? segment : (tracers[segment[1]]?.(segment) ?? segment);
  map.mappings = encode(decode(map.mappings).map((line) => line.map(trace)));
  map.sourcesContent &&= map.sourcesContent.map((content, index) => views[index]?.source.text ?? content);
  return JSON.stringify(map);
}

function tracerOf(view: MappedText): (segment: Exclude<SourceMapSegment, [number]>) => SourceMapSegment {
  const generatedLines = new LineIndex(view.text);
  const originalLines = new LineIndex(view.source.text);
  return ([outputColumn, source, viewLine, viewColumn]) => {
    const { line, column } = originalLines.locate(view.toOriginal(generatedLines.offsetOf(viewLine, viewColumn)));
    return [outputColumn, source, line, column];
  };
}
