// Declarations that hold a pattern or a hoisted construct. Each declarator becomes statements of its own.
import type { BlockStatement, Node, NodeOf, Pattern, PatternDeclarator } from "../../syntax/nodes.js";
import { asPatternDeclarator } from "../../syntax/queries.js";
import { temporary, type Context } from "../context.js";
import { Access } from "../decide/access.js";
import { declareBindings, unnamed } from "../emit/bindings.js";
import { conditionCode } from "../emit/conditions.js";
import { Reads } from "../emit/reads.js";
import { at, block, copy, js, ungrouped, type Code } from "../rewrite/code.js";
import { followedBy } from "./chains.js";
import { assignParts, evaluate } from "./hoist.js";
import { flattenPattern, noMatchError, reusableName } from "./subjects.js";

interface Style {
  readonly keyword?: string;
  readonly prefix?: string;
  readonly otherwise?: BlockStatement | undefined;
}

/** Statements that declare a pattern's names in the current block, or leave it. */
export function bindOrLeave(context: Context, pattern: Pattern, variable: string, style: Style = {}): Code[] {
  const subject = Access.variable(variable);
  const { steps, bindings } = flattenPattern(context, pattern, subject);
  const reads = new Reads();
  const checks: Code[] = [];
  if (steps.length > 0 || style.otherwise) {
    const condition = conditionCode(context, steps, reads);
    const failure = js`throw ${noMatchError(context, subject, [pattern])};`;
    const leave = style.otherwise ? block(followedBy(context, style.otherwise, failure)) : failure;
    checks.push(at(pattern.start, js`if (!(${ungrouped(condition)})) ${leave}`));
  }
  return [...checks, ...declareBindings(context, bindings, reads, style)];
}

export function declarationStatements(
  context: Context,
  declaration: NodeOf<"VariableDeclaration">,
  prefix = "",
): Code[] {
  const { rewriter } = context;
  const keyword = declaration.kind;
  const statements: Code[] = [];
  for (const declarator of declaration.declarations) {
    const withPattern = asPatternDeclarator(declarator);
    if (withPattern) {
      const variable = holdInitializer(context, withPattern, statements);
      statements.push(
        ...bindOrLeave(context, withPattern.id.pattern, variable, {
          keyword,
          prefix,
          otherwise: withPattern.otherwise,
        }),
      );
      continue;
    }
    const { id, init } = declarator;
    if (init && context.hoisted.has(id)) {
      const whole = temporary(context, "value");
      const value = evaluate(context, init, statements);
      const parts = assignParts(context, id, whole, (target, part) => js`${prefix}${keyword} ${target} = ${part};`);
      statements.push(js`${whole} = ${value};`, ...parts);
      continue;
    }
    if (init && context.hoisted.has(init)) rewriter.replace(init, evaluate(context, init, statements));
    statements.push(at(declarator.start, js`${prefix}${keyword} ${rewriter.render(declarator)};`));
  }
  return statements;
}

function holdInitializer(context: Context, { id, init }: PatternDeclarator, statements: Code[]): string {
  const reusable = reusableName(context, init!, [id.pattern]);
  if (reusable) return reusable;
  const value = unnamed(init as Node, evaluate(context, init!, statements));
  const variable = context.names.fresh("subject");
  const keyword = context.rewriter.host!.isGlobal ? "var" : "const";
  statements.push(
    at(init!.start, js`${keyword} ${variable}${id.typeAnnotation ? copy(id.typeAnnotation) : ""} = ${value};`),
  );
  return variable;
}
