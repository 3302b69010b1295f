// Declarations with a pattern, or with a match that must be written as statements.
import { asPatternDeclarator, type Node, type NodeOf, type PatternDeclarator } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { bindingsFor, type BindingStyle } from "../patterns/bindings.js";
import { testPattern } from "../patterns/chains.js";
import { Matcher } from "../patterns/matcher.js";
import { inContextOf, rootNameOf, subjectsOf, variableSubject, type Subject } from "../patterns/subjects.js";
import { code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { collected, matchWithStatements } from "./match-statements.js";
import { collect, collectAs, declaredTypeOf } from "./sinks.js";

type Declaration = NodeOf<"VariableDeclaration">;

/** Each declarator becomes statements of its own. */
export function declarationStatements(emitter: Emitter, declaration: Declaration): Code {
  const { kind } = declaration;
  const modifiers = emitter.parentOf(declaration).type === "ExportNamedDeclaration" ? "export " : "";
  return declaration.declarations.map((declarator) => {
    const withPattern = asPatternDeclarator(declarator);
    if (withPattern) {
      const reach = { start: declarator.end, end: scopeOf(emitter, declaration).end };
      return patternDeclarator(emitter, withPattern, { reach, declaration: { kind, modifiers } });
    }
    const match = matchWithStatements(emitter, declarator.init);
    if (!match) return code`${modifiers}${kind} ${emitter.node(declarator)}; `;

    // The variable comes first, with its comments and on its line. The `var`s that give its type are hoisted.
    const type = declaredTypeOf(emitter, match);
    const target = { isConst: kind === "const", isList: declarator.id.type === "ArrayPattern" };
    const collector = type ? collectAs(emitter, type) : collect(emitter, match, target);
    const variable = [
      emitter.skipTo(declarator.start),
      emitter.around(declarator, match, emitter.standIn(match, collector.result)),
    ];
    return code`${modifiers}${kind} ${variable}; ${emitter.moveTo(match.start)}${collected(emitter, match, collector)}`;
  });
}

function scopeOf(emitter: Emitter, declaration: Declaration): Node {
  const parent = emitter.parentOf(declaration);
  return parent.type === "ExportNamedDeclaration" || parent.type === "SwitchCase" ? emitter.parentOf(parent) : parent;
}

function patternDeclarator(emitter: Emitter, declarator: PatternDeclarator, style: BindingStyle): Code {
  const { pattern } = declarator.id;
  const matcher = new Matcher(emitter, [subjectOf(emitter, declarator)], [pattern]);
  const seenFrom = [{ start: declarator.init?.end ?? declarator.end, end: emitter.usage.ownerOf(declarator.id).end }];
  const otherwise = declarator.otherwise && elseBlock(emitter, declarator);
  const test = testPattern(emitter, matcher, pattern, { reach: style.reach, seenFrom, otherwise });
  const { values, declarations } = bindingsFor(emitter, matcher, pattern, style);
  return code`{ ${matcher.prelude()}${test}${values}} ${declarations}`;
}

function subjectOf(emitter: Emitter, { id, init, otherwise }: PatternDeclarator): Subject {
  const name = emitter.names.fresh();
  const variable = variableSubject(emitter, name, id);
  // Without an `else`, a pattern narrows only when it is a mistake.
  if (init && otherwise && !id.typeAnnotation && rootNameOf(init, true)) {
    const [subject] = subjectsOf(emitter, [init], []) as [Subject];
    const statements = code`${subject.statements}const ${name} = ${subject.reference}; ${variable.statements}`;
    return { ...subject, statements };
  }

  const annotation = id.typeAnnotation ? emitter.node(id.typeAnnotation) : "";
  const match = matchWithStatements(emitter, init);
  let arms: Code = "";
  let value = emitter.any;
  if (match) {
    const type = declaredTypeOf(emitter, match);
    const target = { isConst: true, isList: id.pattern.type === "ListPattern" };
    const collector = type ? collectAs(emitter, type) : collect(emitter, match, target);
    arms = collected(emitter, match, collector);
    value = code`(${emitter.around(init!, match, collector.result)})`;
  } else if (init) {
    value = inContextOf(id.typeAnnotation ? [] : [id.pattern], init, emitter.operand(init));
  }
  // The pattern is for the declared type, so the initialiser must not narrow the variable.
  const declared = id.typeAnnotation ? emitter.names.fresh() : name;
  const type = id.typeAnnotation && inlineText(id.typeAnnotation.typeAnnotation, emitter.file);
  const widened = type ? code`const ${name} = ${emitter.dialect.cast(emitter.any, type)}; ` : "";
  const statements = code`${arms}const ${emitter.standIn(id.pattern, declared)}${annotation} = ${value}; ${widened}${variable.statements}`;
  return { ...variable, statements };
}

/** In unreachable code nothing is narrowed, so the comparison is an error just when the block can complete. */
function elseBlock(emitter: Emitter, { otherwise, elseStart }: PatternDeclarator): Code {
  const flag = emitter.names.fresh();
  const keyword = { start: elseStart!, end: elseStart! + "else".length };
  const comparison = emitter.located(`${flag} === false`, ({ start }) => emitter.marks.completions.set(start, keyword));
  return code`${emitter.node(otherwise!)} let ${flag} = true; ${comparison}; throw 0;`;
}
