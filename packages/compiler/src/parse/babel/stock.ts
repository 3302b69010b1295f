// Questions for Babel's parser as it is, without the new syntax.
import type { Dialect } from "../dialects.js";
import { createParser, isBabelError, seek, type BabelParser, type Position, type Token } from "./internals.js";
import { Rereads } from "./rereads.js";

const boundedClasses = new Map<typeof BabelParser, typeof BabelParser>();

function bounded(Base: typeof BabelParser): typeof BabelParser {
  const Bounded =
    boundedClasses.get(Base) ??
    class extends Base {
      readonly #rereads = new Rereads();

      override next(): void {
        this.#rereads.note(this.state.start);
        super.next();
      }
    };
  boundedClasses.set(Base, Bounded);
  return Bounded;
}

/** Whether the text is valid without the new syntax. */
export function isValidAsItIs(text: string, dialect: Dialect): boolean {
  const parser = createParser(text, dialect, bounded);
  try {
    parser.parse();
    return parser.state.errors.length === 0;
  } catch {
    // On a few broken inputs, Babel throws something other than its own error.
    return false;
  }
}

/** If TypeScript's type arguments stand at `start`, the token after them. */
export function afterTypeArguments(text: string, start: Position): { token: Token; startsLine: boolean } | undefined {
  const parser = createParser(text, { plugins: ["typescript"], isScript: false }, bounded);
  try {
    parser.enterInitialScopes();
    seek(parser, start);
    parser.tsParseTypeArgumentsInExpression();
  } catch (error) {
    if (isBabelError(error)) return undefined;
    throw error;
  }
  return parser.state.errors.length > 0
    ? undefined
    : { token: parser.state, startsLine: parser.hasPrecedingLineBreak() };
}
