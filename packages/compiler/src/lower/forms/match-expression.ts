// A `match` or `matches` that stays where it is, inside an expression.
import { temporary, type Context } from "../context.js";
import { Access } from "../decide/access.js";
import { isSameTest } from "../decide/relations.js";
import type { Flattened, Step } from "../decide/steps.js";
import { bindingValue, unnamed } from "../emit/bindings.js";
import { conditionCode } from "../emit/conditions.js";
import { Reads } from "../emit/reads.js";
import {
  at,
  block,
  chain,
  comments,
  indented,
  join,
  js,
  lines,
  NEWLINE,
  ungrouped,
  type Code,
} from "../rewrite/code.js";
import { armsOf, commentSpans, needsTuple, patternsOf, subjectsOf, type Arm, type Selection } from "./arms.js";
import { usesOfBindings } from "./inlining.js";
import { matchStatements } from "./match-statement.js";
import { asOperand, flattenPattern, noMatchError, reusableName } from "./subjects.js";

/** Statements in an arrow function that is called at once. The subjects are its arguments, so they may `await`. */
export function closureExpression(context: Context, node: Selection): Code {
  const { rewriter, names } = context;
  const values = subjectsOf(node).map((subject) => rewriter.render(subject));
  const parameters = values.map(() => names.fresh("subject"));
  const operands = parameters.map((name) => Access.variable(name));
  const body = rewriter.withHost(() => matchStatements(context, node, { kind: "return" }, operands));
  const call = js`((${parameters.join(", ")}) => ${block(body)})(${join(values, ", ")})`;
  // Under `new`, the arguments would go to the constructor.
  return js`(${call})`;
}

/** A chain of `?:`, or for `matches` a condition. */
export function inlineExpression(context: Context, node: Selection): Code {
  const { rewriter } = context;
  if (rewriter.host) return js`(${inlineParts(context, node)})`;

  // Parameters and class fields have no statement to declare temporaries before.
  let code: Code = "";
  const temporaries = rewriter.temporariesOf(() => (code = js`(${inlineParts(context, node)})`));
  return temporaries.length > 0 ? js`(((${temporaries.join(", ")}) => ${code})())` : code;
}

function inlineParts(context: Context, node: Selection): Code {
  const setup: Code[] = [];
  const store = (hint: string, value: Code): Access => {
    const variable = temporary(context, hint);
    setup.push(js`${variable} = ${value}`);
    return Access.variable(variable);
  };

  const items = subjectsOf(node).map((subject) => {
    const reusable = reusableName(context, subject, []);
    return reusable ? Access.variable(reusable) : store("subject", unnamed(subject, context.rewriter.render(subject)));
  });
  const reads = new Reads();
  let subject = items.length === 1 ? items[0]! : Access.operands(items);
  if (needsTuple(context, node)) subject = store("subject", reads.textOf(subject));

  const arms = armsOf(node);
  let rows = arms.map(({ pattern }) => flattenPattern(context, pattern, subject));
  const tag = sharedTag(rows);
  if (tag) {
    const [object, absent] = [reads.textOf(tag.parent!), context.names.builtIn("undefined")];
    const read = `${object} !== null && ${object} !== ${absent} ? ${reads.textOf(tag)} : ${absent}`;
    reads.keep(tag, reads.textOf(store(tag.hint, read)));
    rows = rows.map((row) => (tagOf(row.steps) === tag ? { ...row, steps: row.steps.slice(1) } : row));
  }

  if (node.type === "MatchesExpression") {
    return join([...setup, ungrouped(inlineArm(context, arms[0]!, rows[0]!, reads).condition ?? "true")], ", ");
  }
  const spans = commentSpans(context, node);
  const choices = arms.map((arm, index) => ({ arm, row: rows[index]!, remarks: comments(spans[index]!) }));
  const failure = (): Code => js`${context.helpers.throw}(${noMatchError(context, subject, patternsOf(node))})`;
  return [
    indented(lines([...setup.map((part) => [part, ","]), ...choiceLines(context, choices, reads, failure)])),
    NEWLINE,
  ];
}

interface Choice {
  readonly arm: Arm;
  readonly row: Flattened;
  readonly remarks: Code;
}

/** One line `condition ? value :` for each arm, and then the value when none holds. */
function choiceLines(context: Context, choices: readonly Choice[], outer: Reads, failure: () => Code): Code[] {
  const written: Code[] = [];
  for (let index = 0; index < choices.length; index++) {
    const { arm, row, remarks } = choices[index]!;
    const reads = new Reads(outer);
    const run = sharedRun(choices, index);
    if (run.length > 1) {
      const condition = conditionCode(context, row.steps, reads);
      const guards = run.map((each) => ({ ...each, row: { ...each.row, steps: [] } }));
      const inner = indented(lines(choiceLines(context, guards, reads, failure)));
      written.push(at(arm.start, js`${condition} ? (${inner}${NEWLINE}) :`));
      index += run.length - 1;
      continue;
    }

    const { condition, value } = inlineArm(context, arm, row, reads);
    if (!condition && index === choices.length - 1) {
      // The comma keeps a lone `a.b` from being called as a method.
      return [...written, at(arm.start, [remarks, index === 0 ? "0, " : "", value])];
    }
    written.push(at(arm.start, [remarks, js`${condition ?? "true"} ? ${value} :`]));
  }
  return [...written, failure()];
}

/** The arms from `start` on that differ only in their guards, if the last of them has none. Their tests run once. */
function sharedRun(choices: readonly Choice[], start: number): readonly Choice[] {
  const { steps } = choices[start]!.row;
  const isAlike = ({ row }: Choice): boolean =>
    row.steps.length === steps.length && row.steps.every((step, index) => isSameTest(step, steps[index]!));
  const run = choices.slice(start, choices.findIndex(({ arm }, index) => index >= start && !arm.guard) + 1);
  return steps.length > 0 && run.every(isAlike) ? run : [];
}

/** The field that steps begin by comparing, after they have ruled out `null` and `undefined`. */
function tagOf([first, second]: readonly Step[]): Access | undefined {
  const isTag = first?.kind === "non-null" && second?.kind === "equals" && second.access.parent === first.access;
  return isTag && first.access.hop.kind === "variable" ? second.access : undefined;
}

function sharedTag(rows: readonly Flattened[]): Access | undefined {
  const tags = rows.map(({ steps }) => tagOf(steps));
  return tags.find((tag, index) => tag && tags.includes(tag, index + 1));
}

/** There is no condition if the arm takes every value. */
function inlineArm(context: Context, arm: Arm, row: Flattened, reads: Reads): { condition?: Code; value: Code } {
  const { rewriter } = context;
  const conditions = row.steps.length > 0 ? [conditionCode(context, row.steps, reads)] : [];
  const assignments = renameBindings(context, arm, row, reads);
  const after = (code: Code): Code => js`(${join([...assignments, code], ", ")})`;

  const { guard, body } = arm;
  if (guard) {
    const test = body ? rewriter.render(guard) : js`!!${asOperand(guard, rewriter.render(guard))}`;
    conditions.push(after(test));
  }
  let value: Code = "true";
  if (body?.type === "ThrowStatement")
    value = at(body.start, js`${context.helpers.throw}(${rewriter.render(body.argument)})`);
  else if (body) value = rewriter.render(body);
  // Before a `:`, TypeScript may read the end of a loose expression as an arrow function's return type.
  const isLoose = body && /^(ArrowFunction|Conditional|Assignment|Yield)Expression$/.test(body.type);
  const needsParentheses = (!guard && assignments.length > 0) || isLoose;
  if (needsParentheses) value = guard ? js`(${value})` : after(value);
  return conditions.length > 0 ? { condition: chain(conditions, "&&"), value } : { value };
}

/** Moves the bindings that an arm uses to temporaries, and returns their assignments. */
function renameBindings(context: Context, arm: Arm, { bindings }: Flattened, reads: Reads): Code[] {
  const uses = usesOfBindings(arm, context.file);
  return bindings.flatMap((binding) => {
    const { id } = binding.node;
    const own = uses.filter(({ name }) => name === id.name);
    if (own.length === 0) return [];
    const variable = temporary(context, id.name);
    for (const use of own) {
      context.renamed.set(use, variable);
      context.rewriter.replace(use, variable);
    }
    return [at(id.start, js`${variable} = ${bindingValue(context, binding, reads)}`)];
  });
}
