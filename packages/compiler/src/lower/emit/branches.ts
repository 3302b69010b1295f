// A decision tree as `switch` and `if` statements.
import type { Context } from "../context.js";
import { isTest, type Retry, type Step } from "../decide/steps.js";
import { isSettled, type Decision } from "../decide/tree.js";
import { at, block, chain, join, js, NEWLINE, type Code, type Statements } from "../rewrite/code.js";
import { stepCode } from "./conditions.js";
import { Reads } from "./reads.js";
import { rereads, valueCode } from "./tests.js";

/** Writes what runs once a row's steps have passed. Its names are in a block of their own. */
export type Leaf = (reads: Reads) => Statements;

/** Past this many, the tests of one row go into one condition rather than nest further. */
const MAX_NESTED_READS = 12;

export function branchStatements(context: Context, decisions: readonly Decision<Leaf>[], reads: Reads): Code[] {
  return decisions.flatMap((decision) => {
    switch (decision.kind) {
      case "leaf":
        return [block(decision.row.leaf(new Reads(reads)))];
      case "if":
        return ifStatements(context, decision.steps, reads, (inner) => blockBody(context, decision.then, inner));
      case "switch":
        return [switchStatement(context, decision, reads)];
    }
  });
}

/** The statements of a block that holds nothing but `decisions`. */
function blockBody(context: Context, decisions: readonly Decision<Leaf>[], reads: Reads): Statements {
  const [first, second] = decisions;
  return first?.kind === "leaf" && !second ? first.row.leaf(reads) : branchStatements(context, decisions, reads);
}

function ifStatements(context: Context, steps: readonly Step[], reads: Reads, body: Leaf, depth = 0): Code[] {
  const needsRead = (step: Step): boolean => isTest(step) && rereads(step) && !reads.isInVariable(step.access);
  const first = steps[0]!;
  const statements: Code[] = [];
  if (isTest(first) && needsRead(first)) {
    const variable = context.names.fresh(first.access.hint);
    statements.push(at(first.origin, `const ${variable} = ${reads.textOf(first.access)};`));
    reads.keep(first.access, variable);
  }

  const nextRead = depth < MAX_NESTED_READS ? steps.findIndex(needsRead) : -1;
  const inner = new Reads(reads);
  const conditions = (nextRead < 0 ? steps : steps.slice(0, nextRead)).map((step) => stepCode(context, step, inner));
  const then = nextRead < 0 ? body(inner) : ifStatements(context, steps.slice(nextRead), inner, body, depth + 1);
  const statement = js`if (${chain(conditions, "&&")}) ${block(then)}`;
  return [...statements, isTest(first) ? at(first.origin, statement) : statement];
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
    return (reads) => [[head, block(ifStatements(context, [step], new Reads(reads), inner))]];
  }, leaf);
}
