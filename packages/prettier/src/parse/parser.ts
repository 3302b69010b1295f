import { LineIndex, MatchSyntaxError, parse, validate, type MappedText, type ParsedFile } from "@match-syntax/compiler";
import type { Parser, ParserOptions } from "prettier";
import { stockParser, type Tree } from "../stock.js";
import { graft } from "./graft.js";
import { writeStandIn } from "./stand-in.js";

/** A line and a column, both from 1. */
interface Place {
  readonly line: number;
  readonly column: number;
}

export function createParser(plugin: string, name: string, astFormat: string): Parser<Tree> {
  const stock = stockParser(plugin, name);
  return {
    ...stock,
    astFormat,
    async parse(text, options) {
      const file = parseSyntax(text, options);
      if (!file) return stock.parse(text, options);
      const standIn = writeStandIn(file);
      let tree: Tree;
      try {
        tree = await stock.parse(standIn.text.text, options);
      } catch (error) {
        throw relocate(error as Error, standIn.text);
      }
      return graft(tree, standIn);
    },
  };
}

/** The parser decides the language: the file may be Markdown or Vue, or have no name. */
function filenameFor({ filepath = "", parser }: ParserOptions<Tree>): string {
  if (parser !== "typescript" && parser !== "babel-ts") return "file.js";
  return /\.([cm]?ts|tsx)$/i.test(filepath) ? filepath : "file";
}

function parseSyntax(text: string, options: ParserOptions<Tree>): ParsedFile | undefined {
  // A selected range or an embedded block comes alone, without the loop that its `break` needs.
  const isFragment = options.rangeEnd === Infinity;
  try {
    const file = parse(text, filenameFor(options));
    const [error] = file && !isFragment ? validate(file) : [];
    if (error) throw error;
    return file;
  } catch (error) {
    throw error instanceof MatchSyntaxError ? syntaxError(`TS${error.code}: ${error.reason}`, error) : error;
  }
}

/** In the shape for which Prettier prints a code frame and no stack. */
function syntaxError(reason: string, { line, column }: Place): SyntaxError {
  return Object.assign(new SyntaxError(`${reason} (${line}:${column})`), { loc: { start: { line, column } } });
}

function relocate(error: Error & { loc?: { start?: Place } }, standIn: MappedText): Error {
  const place = error.loc?.start;
  if (!place) return error;
  const offset = standIn.toOriginal(new LineIndex(standIn.text).offsetOf(place.line - 1, place.column - 1));
  const { line, column } = new LineIndex(standIn.source.text).locate(offset);
  return syntaxError(error.message.replace(/ \(\d+:\d+\)$/, ""), { line: line + 1, column: column + 1 });
}
