import { errorAt } from "../errors/error-at.js";
import type { ResolvedOptions } from "../options/options.js";
import { jumpsOutOfMatches } from "../syntax/jumps.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { isFunction } from "../syntax/queries.js";
import type { MappedText } from "../text/mapped-text.js";
import { validate } from "../validate/validate.js";
import type { Context } from "./context.js";
import { Helpers } from "./emit/helpers.js";
import { lowerFunction } from "./forms/functions.js";
import { cannotHoist } from "./forms/hoist.js";
import { closureExpression, inlineExpression } from "./forms/match-expression.js";
import { matchBlock } from "./forms/match-statement.js";
import { lowerStatement } from "./forms/statements.js";
import { plan, type Plan } from "./plan.js";
import { at } from "./rewrite/code.js";
import { Names } from "./rewrite/names.js";
import { print } from "./rewrite/print.js";
import { Rewriter } from "./rewrite/rewriter.js";

/** The runtime view: the file with its patterns as plain code. Throws the first error of `validate`. */
export function lower(file: ParsedFile, options: ResolvedOptions): MappedText {
  const [error] = validate(file);
  if (error) throw error;

  const forms = plan(file);
  const names = new Names(file);
  const context: Context = {
    file,
    options,
    names,
    rewriter: new Rewriter(file),
    helpers: new Helpers(names, options.tag),
    hoisted: forms.hoisted,
    renamed: new Map(),
    assignValue: (construct, result) => matchBlock(context, construct, result),
  };
  setRewrites(context, forms);
  labelJumps(context);

  const end = file.text.length;
  try {
    const code = context.rewriter.renderInside(file.program, { start: 0, end });
    const helpers = context.helpers.declarations();
    return print([code, at(end, helpers && !file.text.endsWith("\n") ? `\n${helpers}` : helpers)], file);
  } catch (thrown) {
    if ((thrown as Error).name !== "RangeError") throw thrown;
    throw errorAt(
      file,
      file.constructs.at(-1)!,
      62004,
      "This code is nested past the limit of the compiler's call stack.",
    );
  }
}

function setRewrites(context: Context, { inExpression, owners }: Plan): void {
  const { file, rewriter } = context;
  for (const node of file.constructs) {
    if (node.type !== "MatchExpression" && node.type !== "MatchesExpression") continue;
    const form = context.hoisted.has(node) ? undefined : inExpression.get(node);
    rewriter.set(node, () => {
      if (!form) throw cannotHoist(context, node);
      return form === "inline" ? inlineExpression(context, node) : closureExpression(context, node);
    });
  }
  for (const owner of owners) {
    rewriter.set(owner, () => (isFunction(owner) ? lowerFunction(context, owner) : lowerStatement(context, owner)));
  }
}

/** A generated `switch` or loop must not capture the user's `break` or `continue`. */
function labelJumps({ file, names, rewriter }: Context): void {
  for (const [jump, { target }] of jumpsOutOfMatches(file)) {
    if ((jump.type !== "BreakStatement" && jump.type !== "ContinueStatement") || jump.label) continue;
    const label = rewriter.labelOf(target!, () => names.fresh(target!.type === "SwitchStatement" ? "switch" : "loop"));
    rewriter.replace(jump, `${jump.type === "BreakStatement" ? "break" : "continue"} ${label};`);
  }
}
