import { buildCheckView, type CheckView } from "@match-syntax/checker";
import {
  contains,
  meaningKeyOf,
  resolveOptions,
  validate,
  type Options,
  type ParsedFile,
  type ResolvedOptions,
  type SourceFile,
  type Span,
} from "@match-syntax/compiler";
import { faultOf } from "@match-syntax/typescript";
import { overwrite } from "../lines.js";
import { parseWithRepairs, type Parse } from "../repair/parse-with-repairs.js";
import type { RepairedText } from "../repair/repaired-text.js";
import { pointAt } from "../spans.js";
import { ViewMap } from "./view-map.js";

/** An error that needs no types. Its span is in the user's text. */
export interface Fault extends Span {
  readonly code: number;
  readonly message: string;
}

/** For when the real options cannot be read. The view then serves all but diagnostics. */
const FALLBACK_OPTIONS: ResolvedOptions = { tag: "_tag", payloads: new Map(), unreachable: "off" };

/** Undefined for a file without the syntax. `given` may throw an `OptionsError`. `earlier` is used up. */
export function readDocument(
  source: SourceFile,
  given: () => Options,
  earlier: Document | undefined,
): Document | undefined {
  const parse = parseWithRepairs(source, earlier);
  return parse && new Document(source, parse, given, earlier?.view);
}

/** One version of a file that uses the syntax. The offsets of `file` and `view` are those of the repaired text. */
export class Document {
  readonly fileName: string;
  readonly text: string;
  readonly repaired: RepairedText;
  /** Undefined when no repair made the text parse. */
  readonly file: ParsedFile | undefined;
  readonly view: CheckView | undefined;
  readonly faults: Fault[];
  /** Whether what TypeScript finds in the view says anything about the user's code. */
  readonly isCheckable: boolean = false;
  /** What TypeScript reads in place of `text`. */
  readonly checkedText: string;
  readonly optionsKey: string;
  #map: ViewMap | undefined;

  constructor(
    { filename, text }: SourceFile,
    { file, repaired, errors }: Parse,
    given: () => Options,
    earlier?: CheckView,
  ) {
    this.fileName = filename;
    this.text = text;
    this.file = file;
    this.repaired = repaired;
    this.faults = errors.map(({ code, reason, start, end }) => ({ code, message: reason, start, end }));

    if (file) {
      for (const error of validate(file)) if (!repaired.isNearRepair(repaired.toUserSpan(error))) this.#report(error);
      const options = this.#attempt(() => resolveOptions(file, given()));
      this.view = this.#attempt(() => buildCheckView(file, options ?? FALLBACK_OPTIONS, earlier));
      this.isCheckable = !!options && !!this.view;
    }
    // What is nested too deeply for the parser would overflow TypeScript's stack too.
    const isTooDeep = this.faults.some(({ code }) => code === 62004);
    this.checkedText = this.view ? this.#withBlanksRestored(this.view) : isTooDeep ? "" : text;
    this.optionsKey = this.view ? meaningKeyOf(this.view.options) : "no view";
  }

  get map(): ViewMap {
    return (this.#map ??= new ViewMap(this.checkedText, this.view, this.repaired));
  }

  isGeneratedName(name: string): boolean {
    return this.repaired.isHole(name) || !!this.view?.isGeneratedName(name);
  }

  mentionsGeneratedName(code: string): boolean {
    return (code.match(/[\w$]+/g) ?? []).some((name) => this.isGeneratedName(name));
  }

  #attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  }

  #report(error: unknown): void {
    const { code, message, place } = faultOf(error, this.fileName);
    this.faults.push({ code, message, ...(place ? this.repaired.toUserSpan(place) : pointAt(0)) });
  }

  /** Outside the syntax, TypeScript makes more of half-typed code than of spaces. */
  #withBlanksRestored({ file, text: view }: CheckView): string {
    let { text } = view;
    for (const blanked of this.repaired.blanks) {
      const { start } = this.repaired.toRepairedSpan(blanked);
      const span = { start, end: start + blanked.end - blanked.start };
      const isCopy = ({ kind, original, length }: (typeof view.segments)[number]): boolean =>
        kind === "copied" && contains({ start: original, end: original + length }, span);
      const segment = view.segments.find(isCopy);
      const isIntact = file.text.slice(span.start, span.end).trim() === "";
      if (!segment || !isIntact || file.constructs.some((construct) => contains(construct, span))) continue;
      text = overwrite(text, segment.generated + start - segment.original, this.text.slice(blanked.start, blanked.end));
    }
    return text;
  }
}
