import { errorAt } from "../errors/error-at.js";
import type { MatchSyntaxError } from "../errors/match-syntax-error.js";
import type { Construct, Node, NodeOf } from "../syntax/nodes.js";
import type { ParsedFile, SourceFile } from "../syntax/parsed-file.js";
import { walk } from "../syntax/walk.js";
import { createParser, isBabelError, type ParserPlugin } from "./babel/internals.js";
import { withPatterns } from "./babel/mixin.js";
import { dialectsOf, mayBeScript } from "./dialects.js";
import { Fault, isStackOverflow } from "./fault.js";
import { checkLetPlacement, checkTargetPlacement } from "./placement.js";
import { mayUseSyntax, skim } from "./precheck.js";
import { faultOf, type Reader } from "./reader.js";

export interface ParseSettings {
  /** The parser plugins of a Babel host. */
  readonly plugins?: readonly ParserPlugin[] | undefined;
}

/** A parse that failed. `isOurs` is false when nothing shows that the file uses the syntax. */
interface Failure {
  readonly fault: Fault;
  readonly isOurs: boolean;
}

/** The start of a match, well enough to be sure of in a file that does not parse. */
const LIKELY_MATCH = /(?<![\w$.#])match\s*\([^;{}]{0,200}\)[ \t]*(\{|<(?!\s*\())[^;=]{0,200}=>/;
const ERRORS_OF_OTHER_DIALECTS = /^UnsupportedParameterDecorator$/;
const ERRORS_OF_MODULES_ONLY =
  /^(Strict|UnexpectedReservedWord|IllegalReturn|UnexpectedNewTarget|AwaitBindingIdentifier)/;
const MAX_COMPLAINTS = 10;

/** Returns nothing for a file without the syntax, even a broken one: its faults are the host's to report. */
export function parse(text: string, filename: string, settings: ParseSettings = {}): ParsedFile | undefined {
  return mayUseSyntax(text, filename, settings.plugins) ? parseInFull(text, filename, settings) : undefined;
}

/** `parse` without the pre-check. */
export function parseInFull(text: string, filename: string, { plugins }: ParseSettings = {}): ParsedFile | undefined {
  const source = { filename, text };

  let furthest: Failure | undefined;
  for (const dialect of dialectsOf(filename, text, plugins)) {
    const outcome = parseDialect(source, dialect);
    if (!outcome || !("fault" in outcome)) return outcome;
    if (!furthest || outcome.fault.span.start > furthest.fault.span.start) furthest = outcome;
    if (outcome.fault.kind === "limit") break;
  }
  const { fault, isOurs } = furthest!;
  const isTooDeepToTell = fault.kind === "limit" && skim(text, filename, plugins) === "suspect";
  if (isOurs || isTooDeepToTell || LIKELY_MATCH.test(text)) throw errorOf(source, fault);
  return undefined;
}

function errorOf(source: SourceFile, { span, kind, reason }: Fault): MatchSyntaxError {
  return errorAt(source, span, kind === "limit" ? 62004 : 62001, reason);
}

function parseDialect(source: SourceFile, dialect: readonly ParserPlugin[]): ParsedFile | Failure | undefined {
  const parser = createParser(source.text, dialect, withPatterns);
  const { reader } = parser;
  try {
    const { program, comments } = parser.parse();
    const { errors } = parser.state;
    for (const error of errors.slice(0, MAX_COMPLAINTS)) {
      const explained = explain(reader, faultOf(error));
      if (explained) throw explained;
    }
    if (!reader.sawSyntax) return undefined;

    const { constructs, parents } = survey(program);
    if (constructs.length === 0) return undefined;
    for (const construct of constructs) checkConstruct(reader, construct, parents);

    const isScript = mayBeScript(source.filename, program.body);
    const complaints = errors
      .filter(({ reasonCode }) => !ERRORS_OF_OTHER_DIALECTS.test(reasonCode))
      .filter(({ reasonCode }) => !(isScript && ERRORS_OF_MODULES_ONLY.test(reasonCode)))
      .slice(0, MAX_COMPLAINTS)
      .map((error) => errorOf(source, faultOf(error)));
    return { ...source, program, comments, constructs, parents, complaints };
  } catch (error) {
    if (error instanceof Fault) return { fault: error, isOurs: true };
    const fault = isBabelError(error) ? faultOf(error) : isStackOverflow(error) ? tooDeep(reader) : undefined;
    if (!fault) throw error;
    const explained = explain(reader, fault);
    return { fault: explained ?? fault, isOurs: explained !== undefined || reader.sawSyntax };
  }
}

function tooDeep(reader: Reader): Fault {
  return new Fault(reader.span, "This code is nested past the limit of the parser's call stack.", "limit");
}

/** The better message that a hint has for a failure of the ordinary reading. */
function explain(reader: Reader, failure: Fault): Fault | undefined {
  const speaking = reader.hints.filter(
    (hint) => (reader.sawSyntax || !hint.needsSyntax) && hint.covers(failure.span.start),
  );
  const explained = speaking.map((hint) => hint.explain(failure));
  return failure.kind === "limit" ? explained.find(({ kind }) => kind === "limit") : explained[0];
}

function survey(program: NodeOf<"Program">): Pick<ParsedFile, "constructs" | "parents"> {
  const constructs: Construct[] = [];
  const parents = new Map<Node, Node>();
  walk(program, (node, parent) => {
    if (parent) parents.set(node, parent);
    switch (node.type) {
      case "MatchExpression":
      case "MatchesExpression":
      case "LetCondition":
      case "PatternTarget":
        constructs.push(node);
    }
    return undefined;
  });
  return { constructs, parents };
}

function checkConstruct(reader: Reader, construct: Construct, parents: ParsedFile["parents"]): void {
  if (construct.type === "LetCondition") checkLetPlacement(construct, parents);
  if (construct.type !== "PatternTarget") return;
  checkTargetPlacement(construct, parents);
  const hint = reader.hints.find((each) => each.rejectsPatterns && each.covers(construct.start));
  if (hint) throw hint.explain(new Fault(construct, ""));
}
