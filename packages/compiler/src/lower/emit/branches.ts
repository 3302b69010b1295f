// A decision tree as `switch` and `if` statements.
import type { Context } from "../context.js";
import type { Access } from "../decide/access.js";
import { isTest, type Retry, type Step } from "../decide/steps.js";
import { isSettled, type Decision } from "../decide/tree.js";
import { at, block, chain, join, js, NEWLINE, ungrouped, type Code, type Statements } from "../rewrite/code.js";
import { stepCode } from "./conditions.js";
import { Reads } from "./reads.js";
import { rereads, valueCode } from "./tests.js";

/** What runs once a row's steps have passed. */
export interface Leaf {
  /** It declares names of the user's, which the tests of other rows must not see. */
  readonly binds: boolean;
  readonly write: Body;
}

type Body = (reads: Reads) => Statements;

/** Past this many, the tests of one row go into one condition rather than nest further. */
const MAX_NESTED_READS = 12;

export function branchStatements(context: Context, decisions: readonly Decision<Leaf>[], reads: Reads): Code[] {
  const openers = decisions.map(openingReads);
  const counts = new Map<Access, number>();
  for (const access of openers.flat()) counts.set(access, (counts.get(access) ?? 0) + 1);

  return decisions.flatMap((decision, index) => {
    if (decision.kind === "leaf") {
      const { binds, write } = decision.row.leaf;
      return binds ? [block(write(new Reads(reads)))] : write(new Reads(reads));
    }
    const [opener] = openers[index]!;
    const shared = opener && counts.get(opener)! > 1 ? readOnce(context, opener, reads) : [];
    if (decision.kind === "switch") return [...shared, switchStatement(context, decision, reads)];
    return [
      ...shared,
      ...ifStatements(context, decision.steps, reads, (inner) => blockBody(context, decision.then, inner)),
    ];
  });
}

/** What a decision reads first, and so can be read ahead of it: one part, or one for each alternative. */
function openingReads(decision: Decision<Leaf>): Access[] {
  const readBy = (step: Step | undefined): Access[] =>
    step?.kind === "either"
      ? step.alternatives.flatMap(([first]) => (first ? readBy(first) : []))
      : step && isTest(step)
        ? [step.access]
        : [];
  return decision.kind === "leaf" ? [] : decision.kind === "switch" ? [decision.access] : readBy(decision.steps[0]);
}

function readOnce(context: Context, access: Access, reads: Reads): Code[] {
  if (reads.isInVariable(access)) return [];
  const variable = context.names.fresh(access.hint);
  const declaration = `const ${variable} = ${reads.textOf(access)};`;
  reads.keep(access, variable);
  return [declaration];
}

/** The statements of a block that holds nothing but `decisions`. */
function blockBody(context: Context, decisions: readonly Decision<Leaf>[], reads: Reads): Statements {
  const [first, second] = decisions;
  return first?.kind === "leaf" && !second ? first.row.leaf.write(reads) : branchStatements(context, decisions, reads);
}

function ifStatements(context: Context, steps: readonly Step[], reads: Reads, body: Body, depth = 0): Code[] {
  const needsRead = (step: Step): boolean => isTest(step) && rereads(step) && !reads.isInVariable(step.access);
  const first = steps[0]!;
  const read = isTest(first) && rereads(first) ? readOnce(context, first.access, reads) : [];

  const nextRead = depth < MAX_NESTED_READS ? steps.findIndex(needsRead) : -1;
  const inner = new Reads(reads);
  const conditions = (nextRead < 0 ? steps : steps.slice(0, nextRead)).map((step) => stepCode(context, step, inner));
  const then = nextRead < 0 ? body(inner) : ifStatements(context, steps.slice(nextRead), inner, body, depth + 1);
  const statements = [...read, js`if (${ungrouped(chain(conditions, "&&"))}) ${block(then)}`];
  return isTest(first) ? statements.map((statement) => at(first.origin, statement)) : statements;
}

function switchStatement(
  context: Context,
  { access, cases }: Extract<Decision<Leaf>, { kind: "switch" }>,
  reads: Reads,
): Code {
  const clauses = cases.map(({ test, then }) => {
    const labels = test.values.map(({ pattern }) => js`case ${valueCode(context, pattern)}:`);
    const body = [...blockBody(context, then, new Reads(reads)), ...(isSettled(then) ? [] : ["break;"])];
    return at(test.origin, js`${join(labels, NEWLINE)} ${block(body)}`);
  });
  return js`switch (${reads.textOf(access)}) ${block(clauses)}`;
}

/** A leaf that runs `leaf` once for each way in which the alternatives match. */
export function withRetries(context: Context, retries: readonly Retry[], leaf: Leaf): Leaf {
  return retries.reduceRight((inner: Leaf, { counter, count, step }): Leaf => {
    const head = `for (let ${counter} = 0; ${counter} < ${count}; ${counter}++) `;
    return {
      binds: false,
      write: (reads) => [[head, block(ifStatements(context, [step], new Reads(reads), inner.write))]],
    };
  }, leaf);
}
