// To write an inline snapshot, jest parses the test file, and replaces the matcher's whole call by what Babel prints
// for it. Given the lowered tree, it would write lowered code over the match in `expect(match (x) { … })`.
// So it gets a tree of just the method calls, each starting at its dot, with arguments that print as they were written.
import type * as t from "@babel/types";
import { walk, type Node, type ParsedFile } from "@match-syntax/compiler";
import type { Tree } from "../host.js";
import { createLocator } from "../positions.js";

/** The functions of jest-snapshot 30 and 29 that call Babel. */
const SNAPSHOT_WRITER = /\b(processInlineSnapshotsWithBabel|saveSnapshotsForFile) .*jest-snapshot/;

/** Only the call stack tells: jest gives Babel no `caller` here. */
export function isWritingSnapshots(file: ParsedFile): boolean {
  return /snapshot/i.test(file.text) && SNAPSHOT_WRITER.test(new Error().stack ?? "");
}

export function listMatcherCalls({ text, program }: ParsedFile): Tree {
  const locate = createLocator(text);
  const verbatim = (name: string): t.Identifier => ({ type: "Identifier", name });
  // jest replaces the first string or template among the arguments.
  const argument = (node: Node): t.Expression =>
    node.type === "TemplateLiteral" || node.type === "StringLiteral"
      ? { type: "StringLiteral", value: "" }
      : verbatim(text.slice(node.start, node.end));

  const body: t.Statement[] = [];
  walk(program, (call) => {
    if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return;
    const { property, computed } = call.callee;
    if (computed || property.type !== "Identifier") return;
    const loc = { start: locate(property.start), end: locate(property.end) } as t.SourceLocation;
    const name = text.slice(property.start, (call.typeParameters ?? property).end);
    const expression: t.CallExpression = {
      type: "CallExpression",
      start: text.lastIndexOf(".", property.start),
      end: call.end,
      loc,
      callee: { type: "MemberExpression", computed, object: verbatim(""), property: { ...verbatim(name), loc } },
      arguments: call.arguments.map(argument),
    };
    body.push({ type: "ExpressionStatement", expression });
  });
  return { type: "File", program: { type: "Program", sourceType: "module", directives: [], body } };
}
