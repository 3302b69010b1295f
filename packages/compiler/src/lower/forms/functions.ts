// Functions with pattern parameters, and arrow functions whose bodies need statements.
import { errorAt } from "../../errors/error-at.js";
import { declaredBy, namesIn, roleOf } from "../../syntax/identifiers.js";
import type { BlockStatement, Node, PatternTarget } from "../../syntax/nodes.js";
import { unwrap, type FunctionNode } from "../../syntax/queries.js";
import type { Context } from "../context.js";
import { Access } from "../decide/access.js";
import { bindingValue } from "../emit/bindings.js";
import { conditionCode } from "../emit/conditions.js";
import { Reads } from "../emit/reads.js";
import {
  block,
  comments,
  copy,
  indented,
  join,
  js,
  lines,
  NEWLINE,
  type Code,
  type Statements,
} from "../rewrite/code.js";
import { bindOrLeave } from "./declarations.js";
import { evaluate } from "./hoist.js";
import { matchStatements } from "./match-statement.js";
import { flattenPattern, noMatchError } from "./subjects.js";

/** A parameter that is bound in the body, from the plain parameter that takes its place. */
interface Moved {
  readonly parameter: Node;
  readonly target: Node;
  readonly variable: string;
  /** Its default, if that reads another moved parameter. */
  readonly fallback: Node | undefined;
}

export function lowerFunction(context: Context, node: FunctionNode): Code {
  const { rewriter } = context;
  const { body } = node;
  const moved = moveParameters(context, node);
  const early = bindsAtCall(node, moved) ? earlyBindings(context, moved) : undefined;
  const inBody = early ? [] : moved;

  let head: Code;
  const prelude = rewriter.withHost(() => inBody.flatMap((each) => bindMoved(context, each)));
  for (const each of moved) replaceParameter(context, each);
  if (early) {
    const { end } = node.params.at(-1)!;
    const close = end + /^(\s|\/\*[^]*?\*\/|\/\/.*|,)*/.exec(context.file.text.slice(end, body.start))![0].length;
    head = [
      rewriter.renderInside(node, { start: node.start, end }),
      comments({ start: end, end: close }),
      early,
      rewriter.renderInside(node, { start: close, end: body.start }),
    ];
  } else {
    head = rewriter.renderInside(node, { start: node.start, end: body.start });
  }
  const rest =
    body.type === "BlockStatement" ? blockBody(context, body, prelude, inBody) : expressionBody(context, body, prelude);
  return [head, rest];
}

function targetOf(parameter: Node): Node {
  if (parameter.type === "TSParameterProperty") return targetOf(parameter.parameter);
  return parameter.type === "AssignmentPattern"
    ? parameter.left
    : parameter.type === "RestElement"
      ? parameter.argument
      : parameter;
}

/** The pattern parameters, and those whose defaults read what a moved one binds. */
function moveParameters(context: Context, { params }: FunctionNode): Moved[] {
  const { file, names } = context;
  const bound = new Set<string>();
  const readsBound = (node: Node): boolean =>
    bound.size > 0 && valueNames(context, node).some((name) => bound.has(name));
  return (params as readonly Node[]).flatMap((parameter) => {
    const target = targetOf(parameter);
    if (target.type !== "PatternTarget" && !readsBound(parameter)) return [];
    if (parameter.type === "TSParameterProperty") {
      throw errorAt(
        file,
        parameter,
        62004,
        "A parameter property's default is past a limit: it cannot read a pattern's names.",
      );
    }
    const fallback =
      parameter.type === "AssignmentPattern" && (target.type !== "PatternTarget" || readsBound(parameter.right))
        ? parameter.right
        : undefined;
    for (const name of declaredBy(target, file)) bound.add(name);
    return [{ parameter, target, fallback, variable: names.fresh("argument") }];
  });
}

function valueNames({ file }: Context, node: Node): string[] {
  return namesIn(node).flatMap((name) =>
    roleOf(name, file) === "read" && !/^TS(Type|Qualified)/.test(file.parents.get(name)!.type) ? [name.name] : [],
  );
}

function replaceParameter({ rewriter, names }: Context, { target, fallback, variable }: Moved): void {
  const replaced = target.type === "PatternTarget" ? target.pattern : target;
  rewriter.replace(replaced, [comments(replaced), variable]);
  // A default of some kind must stay, or the function's `length` would change.
  if (fallback) rewriter.replace(fallback, names.builtIn("undefined"));
}

function bindMoved(context: Context, { target, fallback, variable }: Moved): Code[] {
  const { rewriter, names } = context;
  const filled = fallback
    ? [js`if (${variable} === ${names.builtIn("undefined")}) ${variable} = ${rewriter.render(fallback)};`]
    : [];
  if (target.type === "PatternTarget") return [...filled, ...bindOrLeave(context, target.pattern, variable)];
  return [...filled, js`let ${rewriter.render(target)} = ${variable};`];
}

/** A generator's body waits for the first `next()`, but its parameters are bound by the call. */
function bindsAtCall(node: FunctionNode, moved: readonly Moved[]): boolean {
  const hasRoom = node.params.at(-1)?.type !== "RestElement" && (node.body as BlockStatement).directives?.length === 0;
  const arePatterns = moved.every(({ target, fallback }) => target.type === "PatternTarget" && !fallback);
  return node.generator === true && moved.length > 0 && hasRoom && arePatterns;
}

/** A rest parameter whose fields do not exist, so that their defaults run: `...{ _1: w = _argument[0] }`. */
function earlyBindings(context: Context, moved: readonly Moved[]): Code {
  const fields: Code[] = [];
  const define = (name: Code, value: Code): void => void fields.push(js`_${String(fields.length)}: ${name} = ${value}`);
  const temporaries = context.rewriter.temporariesOf(() => {
    for (const { target, variable } of moved) {
      const { pattern } = target as PatternTarget;
      const subject = Access.variable(variable);
      const { steps, bindings } = flattenPattern(context, pattern, subject);
      const reads = new Reads();
      const failure = js`${context.helpers.throw}(${noMatchError(context, subject, [pattern])})`;
      define(context.names.fresh("checked"), js`${conditionCode(context, steps, reads)} || ${failure}`);
      for (const binding of bindings) define(copy(binding.node.id), bindingValue(context, binding, reads));
    }
  });
  return js`, ...{ ${join([...temporaries, ...fields], ", ")} }`;
}

function blockBody(context: Context, body: BlockStatement, prelude: Statements, moved: readonly Moved[]): Code {
  const { rewriter, file } = context;
  if (prelude.length === 0) return rewriter.render(body);
  const lastDirective = body.directives.at(-1);
  const opening = { start: body.start, end: lastDirective?.end ?? body.start + 1 };
  const rest = rewriter.renderInside(body, { start: opening.end, end: body.end });

  // The body's own declarations must not hide what the moved parameters read.
  const read = new Set(moved.flatMap(({ parameter }) => valueNames(context, parameter)));
  const hides = read.size > 0 && namesIn(body).some((name) => read.has(name.name) && roleOf(name, file) === "declared");
  const lead = [copy(opening), lastDirective ? ";" : "", indented(lines(prelude))];
  return hides ? js`${lead} {${rest} }` : [lead, rest];
}

function expressionBody(context: Context, body: Node, prelude: Statements): Code {
  const inner = unwrap(body);
  let value: Code | undefined;
  const statements = context.rewriter.withHost(() => {
    if (inner.type === "MatchExpression") return matchStatements(context, inner, { kind: "return" });
    const before: Code[] = [];
    value = evaluate(context, body, before);
    return [...before, js`return ${value};`];
  });
  if (value && prelude.length === 0 && statements.length === 1) return value;
  return block([[comments(body), join([...prelude, ...statements], NEWLINE)]]);
}
