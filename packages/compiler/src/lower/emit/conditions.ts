// Steps as one boolean expression, for the places that have no room for statements.
import { temporary, type Context } from "../context.js";
import { isTest, type Step, type Test } from "../decide/steps.js";
import { decide, type Decision } from "../decide/tree.js";
import { chain, group, js, type Code } from "../rewrite/code.js";
import { sourceCode } from "./bindings.js";
import { Reads } from "./reads.js";
import { rereads, testCode } from "./tests.js";

/** An operand of `&&`. What it reads into variables is added to `reads`, and holds wherever it has passed. */
export function conditionCode(context: Context, steps: readonly Step[], reads: Reads): Code {
  return steps.length === 0
    ? "true"
    : chain(
        steps.map((step) => stepCode(context, step, reads)),
        "&&",
      );
}

export function stepCode(context: Context, step: Step, reads: Reads): Code {
  if (isTest(step)) return storingTestCode(context, step, reads, rereads(step));
  switch (step.kind) {
    case "never":
      return "false";
    case "counter":
      return `${step.counter} ${step.operator} ${step.index}`;
    case "assign":
      return js`(${step.variable} = ${sourceCode(context, step.source, reads)}, true)`;
    case "either": {
      const rows = step.alternatives.map((steps) => ({ steps, isGuarded: false, leaf: null }));
      return anyOf(context, decide(rows), reads);
    }
  }
}

function storingTestCode(context: Context, test: Test, reads: Reads, isReread: boolean): Code {
  if (!isReread || reads.isInVariable(test.access)) return testCode(context, test, reads);
  const variable = temporary(context, test.access.hint);
  const store = `(${variable} = ${reads.textOf(test.access)})`;
  reads.keep(test.access, variable);
  return testCode(context, test, reads, store);
}

function anyOf(context: Context, decisions: readonly Decision<null>[], outer: Reads): Code {
  const andThen = (condition: Code, then: readonly Decision<null>[], reads: Reads): Code =>
    then[0]!.kind === "leaf" ? condition : js`${condition} && ${anyOf(context, then, reads)}`;

  const options = decisions.flatMap((decision): Code[] => {
    const reads = new Reads(outer);
    if (decision.kind === "leaf") return ["true"];
    if (decision.kind === "if") return [andThen(conditionCode(context, decision.steps, reads), decision.then, reads)];
    return decision.cases.map(({ test, then }) => andThen(storingTestCode(context, test, reads, true), then, reads));
  });
  return options.length === 1 ? options[0]! : group(chain(options, "||"));
}
