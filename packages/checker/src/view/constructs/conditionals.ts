// `if (let …)` and `while (let …)`.
import type { NodeOf, Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { whenHolds } from "../patterns/chains.js";
import { code, type Code } from "../text/code.js";

/** `missingElse` stands in for an `else` that the user did not write. */
export function ifLet(emitter: Emitter, statement: NodeOf<"IfStatement">, missingElse: Code = ""): Code {
  const { test, consequent, alternate } = statement;
  const [whole, matched] = [emitter.names.fresh(), emitter.names.fresh()];
  const branch = {
    reach: { start: test.start, end: consequent.end },
    seenFrom: [restOfFunction(emitter, statement)],
    otherwise: `break ${matched};`,
  };
  const chain = whenHolds(emitter, test, branch, code`{ ${emitter.node(consequent)} } break ${whole};`);
  return code`{ ${whole}: { ${matched}: { ${chain} } ${alternate ? emitter.node(alternate) : missingElse} } }`;
}

export function whileLet(emitter: Emitter, loop: NodeOf<"WhileStatement">): Code {
  const branch = { reach: loop, seenFrom: [restOfFunction(emitter, loop)], otherwise: "break;" };
  return code`for (;;) { ${whenHolds(emitter, loop.test, branch, emitter.node(loop.body))} }`;
}

function restOfFunction({ usage }: Emitter, statement: NodeOf<"IfStatement" | "WhileStatement">): Span {
  return { start: statement.start, end: usage.ownerOf(statement).end };
}
