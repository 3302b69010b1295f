import { suggestPatterns, type Suggestion } from "@match-syntax/checker";
import type { PatternPart, Span } from "@match-syntax/compiler";
import { compilerApiTypes } from "@match-syntax/typescript";
import type * as TS from "typescript";
import type { Context, TypeScript } from "../context.js";
import type { Document } from "../documents/document.js";
import { lineAt } from "../lines.js";
import { toTextSpan } from "../spans.js";
import { isAt, patternPlaceAt } from "./pattern-place.js";

const TYPEOF_NAMES = ["string", "number", "boolean", "bigint", "symbol", "function", "object"];

/** In a pattern, what the type offers there. Anywhere else, and for the expressions in a pattern, `ordinary()`. */
export function completePattern(
  { ts, inner }: Context,
  document: Document,
  position: number,
  options: TS.GetCompletionsAtPositionOptions | undefined,
  ordinary: (position: number) => TS.CompletionInfo | undefined,
): TS.CompletionInfo | undefined {
  const { repaired, fileName } = document;
  const offset = repaired.holeAt(position) ?? repaired.toRepaired(position);
  const place = document.view && patternPlaceAt(document.view, offset);
  if (!place) return ordinary(position);

  const { construct, part, view } = place;
  if (/\bis +[\w$]*$/.test(document.text.slice(lineAt(document.text, position).start, position))) {
    // Until a name follows, `is` is a binding and has no place in the view. The subject sees the same scope.
    const subject =
      construct.type === "MatchExpression" ? construct.subjects[0]! : "subject" in construct && construct.subject;
    return withTypeofNames(
      ts,
      ordinary(part.type === "InstancePattern" || !subject ? position : repaired.toUser(subject.start)),
    );
  }
  if (holdsExpressionAt(part, offset, view.file.text)) return ordinary(position);

  const program = inner.getProgram()!;
  const types = compilerApiTypes(ts, program, program.getSourceFile(fileName)!);
  const suggestions = suggestPatterns(view, types, offset) ?? [];
  const typed = typedAt(document, part, position);
  const isString = /["']/.test(document.text[typed.start] ?? "") && typed.start < position;
  if (options?.triggerCharacter && !isString && options.triggerCharacter !== " ") return undefined;

  const hasContents = part.type === "VariantPattern" && !!part.contents;
  const entries = isString
    ? suggestions.flatMap((suggestion) => stringEntry(ts, suggestion, document.text, typed))
    : suggestions.map((suggestion) => entryOf(ts, suggestion, hasContents, options));
  return {
    entries,
    isGlobalCompletion: false,
    isMemberCompletion: false,
    // A new name is a binding, so no key but Tab and Enter may pick an entry.
    isNewIdentifierLocation: true,
    defaultCommitCharacters: [],
    optionalReplacementSpan: isString ? undefined : toTextSpan(typed),
  };
}

function holdsExpressionAt(part: PatternPart, offset: number, text: string): boolean {
  switch (part.type) {
    case "FieldPattern":
      return isAt(part.fallback, offset) || (part.computed && isAt(part.key, offset));
    case "InstancePattern":
      return isAt(part.constructorName, offset);
    case "ConstantPattern":
      return text.slice(part.start, offset).includes(".");
    case "RangePattern":
      return [part.low, part.high].some((bound) => bound?.type === "ConstantPattern" && isAt(bound, offset));
    default:
      return false;
  }
}

/** The name or string that is being typed, in the user's text. */
function typedAt({ text, repaired }: Document, part: PatternPart, position: number): Span {
  if (part.type === "LiteralPattern" && typeof part.value === "string") return repaired.toUserSpan(part);
  const start = position - /[\p{ID_Continue}$]*$/u.exec(text.slice(Math.max(0, position - 200), position))![0].length;
  return { start, end: position + /^[\p{ID_Continue}$]*/u.exec(text.slice(position))![0].length };
}

function entryOf(
  ts: TypeScript,
  { kind, name, text }: Suggestion,
  hasContents: boolean,
  options: TS.GetCompletionsAtPositionOptions | undefined,
): TS.CompletionEntry {
  const { enumMemberElement, constElement, classElement, memberVariableElement } = ts.ScriptElementKind;
  const kinds = {
    variant: enumMemberElement,
    literal: constElement,
    "enum-member": enumMemberElement,
    class: classElement,
    field: memberVariableElement,
  };
  const entry = { name, kind: kinds[kind], kindModifiers: "", sortText: "0" };
  if (hasContents || text === name || !options?.includeCompletionsWithSnippetText) return entry;
  let stop = 0;
  const insertText = text
    .replaceAll("$", "\\$")
    .replace(/(?<=[( ])(_|\.\.)(?=[,) ])/g, (gap) => `\${${++stop}:${gap}}`);
  return { ...entry, insertText, isSnippet: true };
}

/** As TypeScript does, an entry inside quotes is the string's text alone. */
function stringEntry(ts: TypeScript, { kind, name }: Suggestion, text: string, typed: Span): TS.CompletionEntry | [] {
  if (kind !== "literal" || !name.startsWith('"')) return [];
  const quote = text[typed.start];
  const isClosed = typed.end - typed.start > 1 && text[typed.end - 1] === quote;
  const contents = name.slice(1, -1);
  return {
    name: quote === "'" ? contents.replaceAll("'", "\\'") : contents,
    kind: ts.ScriptElementKind.string,
    kindModifiers: "",
    sortText: "0",
    replacementSpan: toTextSpan({ start: typed.start + 1, end: typed.end - Number(isClosed) }),
  };
}

function withTypeofNames(ts: TypeScript, info: TS.CompletionInfo | undefined): TS.CompletionInfo | undefined {
  if (!info) return undefined;
  const kind = ts.ScriptElementKind.keyword;
  const names = TYPEOF_NAMES.map((name) => ({ name, kind, kindModifiers: "", sortText: "0" }));
  return { ...info, entries: [...names, ...info.entries.filter((entry) => entry.kind !== kind)] };
}
