// A parameter that is a pattern has a made-up name in the view. A message shows the pattern instead.
import { contains, type Node, type ParsedFile, type Span } from "@match-syntax/compiler";
import type { CheckView } from "../view/check-view.js";
import type { TypeScriptDiagnostic } from "./map-diagnostics.js";

const PARAMETER_NAME = /\barg\d+_*\b/g;

/** Many functions have an `arg0`, so a name stays unless the diagnostic's place tells whose it is. */
export function messageWithPatterns({ file, marks }: CheckView, diagnostic: TypeScriptDiagnostic): string {
  return diagnostic.message.replace(PARAMETER_NAME, (word) => {
    const named = marks.parameters.filter(({ name }) => name === word);
    const pointedAt = named.filter(({ pattern }) => contains(diagnostic, pattern));
    const meant = pointedAt.length > 0 ? pointedAt : named.filter(({ owner }) => isNameOf(owner, diagnostic, file));
    const texts = new Set(meant.map(({ pattern }) => textOf(pattern, file).replace(/\s+/g, " ")));
    return texts.size === 1 ? [...texts][0]! : word;
  });
}

/** Whether `span` spells the name of the function, or of the variable or property that it initialises. */
function isNameOf(owner: Node, span: Span, file: ParsedFile): boolean {
  return [owner, file.parents.get(owner)!].some((holder) => {
    const name = "id" in holder ? holder.id : "key" in holder ? holder.key : undefined;
    return !!name && textOf(name, file) === textOf(span, file);
  });
}

function textOf({ start, end }: Span, { text }: ParsedFile): string {
  return text.slice(start, end);
}
