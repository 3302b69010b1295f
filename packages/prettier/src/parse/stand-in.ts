// Ordinary code that holds all the ordinary parts of a file, each in a place where it parses as it did:
//
//   match (x) { 1 if ok => { f() } }     new $0([x], [1], [ok], [function () {{ f() }}])
//   const Some(n) = x else { return }    const {[new $0()]: []} = x, [] = new $1([function () {{ return }}])
import {
  asPatternDeclarator,
  isClassField,
  isFunction,
  isJump,
  isLoop,
  countBefore,
  walk,
  Writer,
  type Construct,
  type MappedText,
  type Node,
  type ParsedFile,
  type PatternDeclarator,
  type Span,
} from "@match-syntax/compiler";

/** What one `new $n(…)` stands for. */
export interface Replacement extends Span {
  /** A declarator stands for its `else` block. */
  readonly node: Construct | PatternDeclarator;
  /** The ordinary code inside it, one for each argument. */
  readonly holes: readonly Node[];
}

export interface StandIn {
  readonly text: MappedText;
  readonly replacements: readonly Replacement[];
}

const ENDS_IN_SEMICOLON =
  /^(Expression|Return|Throw)Statement$|^(Variable|ExportDefault)Declaration$|^TSExportAssignment$/;

export function writeStandIn(file: ParsedFile): StandIn {
  const replacements = file.constructs
    .flatMap((construct) => replacementsOf(construct, file))
    .sort((a, b) => a.start - b.start);
  const writer = new Writer(file);
  let next = 0;

  function copy({ start, end }: Span): void {
    for (let inner = replacements[next]; inner && inner.start < end; inner = replacements[next]) {
      writer.copy({ start, end: inner.start });
      replace(inner, next++);
      start = inner.end;
    }
    writer.copy({ start, end });
  }

  function replace({ node, holes, start, end }: Replacement, index: number): void {
    const isTarget = node.type === "PatternTarget";
    writer.write(`${isTarget ? "{[" : node.type === "VariableDeclarator" ? ", [] =" : ""} new $${index}(`, start);
    for (const hole of holes) {
      const isStatement = hole.type === "BlockStatement" || isJump(hole);
      writer.write(isStatement ? `[${functionLike(hole, file)} () {` : "[", hole.start);
      copyComments(start, hole.start);
      copy(hole);
      writer.write(isStatement ? "}]," : "],", hole.end);
      start = hole.end;
    }
    copyComments(start, end);
    writer.write(isTarget ? ")]: []}" : endsStatement(node, file) ? ");" : ")", end);
  }

  function copyComments(start: number, end: number): void {
    const { comments } = file;
    let index = countBefore(comments, start);
    for (let comment = comments[index]; comment && comment.end <= end; comment = comments[++index]) {
      writer.copy(comment);
      if (comment.type === "CommentLine") writer.write("\n", comment.end);
    }
  }

  copy({ start: 0, end: file.text.length });
  return { text: writer.finish(), replacements };
}

function replacementsOf(construct: Construct, file: ParsedFile): Replacement[] {
  const { start, end } = construct.type === "PatternTarget" ? construct.pattern : construct;
  const own = {
    node: construct,
    start,
    end,
    holes: holesOf(construct.type === "PatternTarget" ? construct.pattern : construct),
  };
  const declarator = asPatternDeclarator(file.parents.get(construct)!);
  if (declarator?.id !== construct || !declarator.otherwise) return [own];
  const { otherwise, elseStart } = declarator;
  return [own, { node: declarator, start: elseStart!, end: otherwise.end, holes: [otherwise] }];
}

function holesOf(root: Node): Node[] {
  const holes: Node[] = [];
  walk(root, (node, parent) => {
    if (node.type === "LiteralPattern" || (parent && isOrdinaryPart(node, parent))) holes.push(node);
    return holes.at(-1) === node ? "skip" : undefined;
  });
  return holes;
}

function isOrdinaryPart(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case "MatchExpression":
      return node.type !== "MatchArm";
    case "MatchArm":
    case "MatchesExpression":
    case "LetCondition":
      return node !== parent.pattern;
    case "ConstantPattern":
      return true;
    case "InstancePattern":
      return node === parent.constructorName;
    case "FieldPattern":
      // A plain key may be a reserved word.
      return node === parent.fallback || (node === parent.key && (parent.computed || node.type !== "Identifier"));
    default:
      return false;
  }
}

/** The start of a function in which `await` and `yield` read as they do at `node`. */
function functionLike(node: Node, file: ParsedFile): string {
  let owner = file.parents.get(node);
  while (owner && !isFunction(owner)) owner = file.parents.get(owner);
  return `${!owner || owner.async ? "async " : ""}function${owner?.generator ? "*" : ""}`;
}

/** Whether a statement ends with `node`, and without a semicolon. The next line could continue a stand-in. */
function endsStatement(node: Replacement["node"], file: ParsedFile): boolean {
  for (let owner = file.parents.get(node as Node); owner?.end === node.end; owner = file.parents.get(owner)) {
    if (owner.type === "MatchArm" || owner.type === "MatchesExpression" || owner.type === "LetCondition") return false;
    if (isClassField(owner)) return true;
    if (ENDS_IN_SEMICOLON.test(owner.type))
      return owner.type !== "VariableDeclaration" || !isLoop(file.parents.get(owner)!);
  }
  return false;
}
