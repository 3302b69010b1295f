// The parts of a view that are checked, or passed over, on their own: its top-level statements, and the sealed members
// of the classes among them. Each is paired with its like in the version before.
import type { CheckView } from "@match-syntax/checker";
import { nodesOf, type Node, type Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { jsxFactoriesOf, outlineOf, textOf, type Outline } from "./outline.js";
import { sealedBodiesOf } from "./sealed.js";

export interface Unit {
  readonly node: TS.Statement | TS.ClassElement;
  /** The very object from the version before, if the unit is as it was. */
  readonly outline: Outline;
  /** Undefined when the view has rewritten the user's statement as others. */
  readonly source: Source | undefined;
}

/** The user's own code. That of a class leaves out its sealed members, but for their names and modifiers. */
interface Source {
  readonly spans: readonly Span[];
  readonly text: string;
}

/** A class comes after its members. */
export function unitsOf(
  ts: typeof TS,
  file: TS.SourceFile,
  view: CheckView,
  options: TS.CompilerOptions,
  before: readonly Outline[],
): Unit[] {
  const factories = jsxFactoriesOf(file, options);
  const sources = new Sources(file, view);
  const units = file.statements
    // The block of helpers ends the view, and means the same whichever of them it holds.
    .filter((node) => !(ts.isBlock(node) && node.getStart(file) + 2 === view.marks.canary))
    .flatMap((statement): Omit<Unit, "outline">[] => {
      const isSealed = (member: TS.ClassElement): boolean => sealedBodiesOf(ts, member).length > 0;
      const sealed = ts.isClassDeclaration(statement) ? statement.members.filter(isSealed) : [];
      const members = sealed.map((node) => ({ node, source: sources.ofMember(node) }));
      const inner = members.map(({ source }) => source?.spans[0]);
      const source = inner.every((span) => span !== undefined) ? sources.ofStatement(statement, inner) : undefined;
      return [...members, { node: statement, source }];
    });
  const kept = keptOutlines(
    units.map(({ node }) => textOf(ts, node)),
    before,
  );
  return units.map((unit, index) => ({ ...unit, outline: kept[index] ?? outlineOf(ts, unit.node, factories) }));
}

class Sources {
  readonly #statements: ReadonlyMap<number | undefined, number>;
  readonly #members: ReadonlyMap<number | undefined, Node>;

  constructor(
    private readonly file: TS.SourceFile,
    private readonly view: CheckView,
  ) {
    this.#statements = new Map(view.file.program.body.map(({ start }, index) => [start, index]));
    const members = nodesOf(view.file, "ClassBody").flatMap(({ body }) => body);
    this.#members = new Map(members.map((member) => [member.start, member]));
  }

  /** The spans take in the comments before the statement, and the text does not. */
  ofStatement(statement: TS.Statement, members: readonly Span[]): Source | undefined {
    const { body } = this.view.file.program;
    const index = this.#statements.get(this.#startOf(statement));
    if (index === undefined) return undefined;
    const { start, end } = body[index]!;
    const spansFrom = (first: number): Span[] =>
      [...members, { start: end }].map((next, at) => ({ start: members[at - 1]?.end ?? first, end: next.start }));
    return { spans: spansFrom(body[index - 1]?.end ?? 0), text: this.#textOf(spansFrom(start)) };
  }

  /** What the check of a class finds wrong with a member, it reports at the name. */
  ofMember(member: TS.ClassElement): Source | undefined {
    const node = this.#members.get(this.#startOf(member));
    const spans = node && "key" in node ? [{ start: node.key.end, end: node.end }] : undefined;
    return spans && { spans, text: this.#textOf(spans) };
  }

  #startOf(node: TS.Node): number | undefined {
    const [{ text }, start] = [this.view, node.getStart(this.file)];
    return text.segmentAt(start).kind === "copied" ? text.toOriginal(start) : undefined;
  }

  #textOf(spans: readonly Span[]): string {
    return spans.map(({ start, end }) => this.view.file.text.slice(start, end)).join("");
  }
}

/** Those before and after the edit. When their number is the same, also those between two edits. */
function keptOutlines(texts: readonly string[], before: readonly Outline[]): (Outline | undefined)[] {
  const shift = before.length - texts.length;
  const firstEdited = texts.findIndex((text, index) => text !== before[index]?.text);
  return texts.map((text, index) => {
    const isBefore = firstEdited < 0 || index < firstEdited;
    const old = isBefore ? before[index] : index + shift >= firstEdited ? before[index + shift] : undefined;
    return old?.text === text ? old : undefined;
  });
}
