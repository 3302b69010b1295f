// `@ts-expect-error` and `@ts-ignore`, by TypeScript's own rules but on the user's text.
import { LineIndex, type ParsedFile, type Span } from "@match-syntax/compiler";
import type { Diagnostic } from "../diagnostic.js";
import { directivesOf, type Directive } from "../view/text/directives.js";

export class Suppressions {
  readonly #lines: LineIndex;
  readonly #byLine: ReadonlyMap<number, Directive>;
  readonly #used = new Set<Directive>();

  constructor(file: ParsedFile) {
    this.#lines = new LineIndex(file.text);
    this.#byLine = new Map(directivesOf(file).map((directive) => [this.#lines.locate(directive.at).line, directive]));
  }

  /** A directive applies to the next line that is neither blank nor a line comment. */
  suppress({ start }: Span): boolean {
    for (let line = this.#lines.locate(start).line - 1; line >= 0; line--) {
      const directive = this.#byLine.get(line);
      if (directive) return !!this.#used.add(directive);
      if (!/^\s*(\/\/|$)/.test(this.#lines.textOf(line))) break;
    }
    return false;
  }

  unused(): Diagnostic[] {
    return [...this.#byLine.values()]
      .filter((directive) => directive.expectsError && !this.#used.has(directive))
      .map(({ start, end }) => ({
        start,
        end,
        code: 2578,
        severity: "error",
        message: "Unused '@ts-expect-error' directive.",
      }));
  }
}
