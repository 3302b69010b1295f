import { walk, type Node, type ParsedFile, type ResolvedOptions, type Span } from "@match-syntax/compiler";
import type { CheckView, Fragment } from "./check-view.js";
import { addMarks, noMarks, type Marks } from "./marks.js";
import { code, isList, type Code } from "./text/code.js";
import { dialectOf, type Dialect } from "./text/dialect.js";
import { declareHelpers, type HelperName } from "./text/helpers.js";
import { Names } from "./text/names.js";
import { Output } from "./text/output.js";
import { Usage } from "./usage.js";

/** Copies the user's text to the view, except for the nodes that have been given a rewrite. */
export class Emitter {
  readonly dialect: Dialect;
  readonly names: Names;
  readonly usage: Usage;
  readonly marks: Marks = noMarks();
  /** Expressions of type `never` and `any`. */
  readonly never: Code;
  readonly any: Code;

  readonly #output: Output;
  readonly #probes = new Map<Node, number>();
  readonly #rewrites = new Map<Node, (() => Code)[]>();
  readonly #aboveRewrites = new Set<Node>();
  readonly #helpers = new Set<HelperName>();
  readonly #linked = new Set<object>();
  readonly #start: number;
  #standsAlone = true;

  /** With `part`, it writes the fragment for a statement or member that `part.outer` has come to. */
  constructor(
    readonly file: ParsedFile,
    readonly options: ResolvedOptions,
    part?: { readonly outer: Emitter; readonly node: Node },
  ) {
    const outer = part?.outer;
    this.dialect = outer?.dialect ?? dialectOf(file.filename);
    this.names = new Names(file, outer?.names);
    this.usage = outer?.usage ?? new Usage(file);
    this.never = this.dialect.cast("0", "never");
    this.any = this.dialect.cast("0", "any");
    this.#output = new Output(file, outer && outer.#output);
    this.#start = part?.node.start ?? 0;
  }

  /** The node that holds the last declaration of `name` before `offset`. */
  declarationBefore(name: string, offset: number): Node | undefined {
    const holder = this.usage.declarationBefore(name, offset);
    if (!holder || holder.start < this.#start) this.#standsAlone = false;
    return holder;
  }

  parentOf(node: Node): Node {
    return this.file.parents.get(node)!;
  }

  textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }

  /** The last rewrite of a node applies, once. Within it, `node()` gives the one before, or else the user's text. */
  rewrite(node: Node, rewrite: () => Code): void {
    this.#rewrites.set(node, [...(this.#rewrites.get(node) ?? []), rewrite]);
    let above = this.file.parents.get(node);
    for (; above && !this.#aboveRewrites.has(above); above = this.file.parents.get(above)) {
      this.#aboveRewrites.add(above);
    }
  }

  /** The user's node, on its own line. */
  node(node: Node): Code {
    return () => {
      this.#output.skipTo(node.start);
      const rewrite = this.#rewrites.get(node)?.pop();
      this.#write(rewrite ? [rewrite(), this.skipTo(node.end)] : this.part(node, node));
    };
  }

  /** The part of a node that `span` covers. */
  part(node: Node, span: Span): Code {
    return () => {
      if (!this.#aboveRewrites.has(node)) return void this.#output.copy(span);
      let start = span.start;
      walk(node, (child) => {
        if (child === node) return undefined;
        if (child.end <= span.start || child.start >= span.end) return "skip";
        if (!this.#rewrites.get(child)?.length) return this.#aboveRewrites.has(child) ? undefined : "skip";
        this.#output.copy({ start, end: child.start });
        this.#write(this.node(child));
        start = child.end;
        return "skip";
      });
      this.#output.copy({ start, end: span.end });
    };
  }

  /** The node, with `replacement` for `inner`, whose own text is written before or after. */
  around(node: Node, inner: Span, replacement: Code): Code {
    const before = this.part(node, { start: node.start, end: inner.start });
    return [before, replacement, this.part(node, { start: inner.end, end: node.end })];
  }

  /** The user's expression, safe in any place. */
  operand(node: Node): Code {
    return this.standIn(node, code`(${this.node(node)})`);
  }

  /** The user's text, out of turn, where errors count. */
  name(span: Span): Code {
    return () => void this.#output.copyName(span);
  }

  skipTo(offset: number): Code {
    return () => void this.#output.skipTo(offset);
  }

  moveTo(offset: number): Code {
    return () => void this.#output.moveTo(offset);
  }

  /** Tells `note` where `content` was written. */
  located(content: Code, note: (span: Span) => void): Code {
    return () => {
      const start = this.#output.offset;
      this.#write(content);
      note({ start, end: this.#output.offset });
    };
  }

  /** An error about the whole of `content` is about `source`. */
  standIn(source: Span, content: Code): Code {
    return this.located(content, ({ start, end }) => this.marks.standIns.set(start, { reach: end, source }));
  }

  /** An error with one of `codes` at the start of `content` is about `source`. */
  trial(source: Span, codes: readonly number[], content: Code): Code {
    return this.located(content, ({ start }) => this.marks.trials.set(start, { codes, source }));
  }

  /** `content` ends with an identifier that has the type of `node`. */
  probe(node: Node, content: Code, identifierLength: number): Code {
    return this.located(content, ({ end }) => this.#probes.set(node, end - identifierLength));
  }

  /** Writes the view of `part` from a fragment for the same text. */
  insert(fragment: Fragment, part: Node): void {
    const [inView, inSource] = [this.#output.offset, part.start - fragment.start];
    this.#output.insert(fragment, part, inSource);
    addMarks(this.marks, fragment.marks, inView, inSource);
    fragment.helpers.forEach((helper) => this.#helpers.add(helper));
    for (const { type, start, end, offset } of fragment.probes) {
      const here = this.usage.all(type, { start: start + inSource, end: start + inSource + 1 });
      this.#probes.set(
        here.find((node) => node.end === end + inSource)!,
        offset + inView,
      );
    }
  }

  finishFragment(part: Node): Fragment {
    this.#write(this.node(part));
    // The spans are copied, since nodes move when the file is edited.
    const marks = noMarks();
    addMarks(marks, this.marks, 0, 0);
    return {
      start: part.start,
      text: this.#output.finish(),
      lineBreaks: this.#output.lineBreaks,
      probes: Array.from(this.#probes, ([{ type, start, end }, offset]) => ({ type, start, end, offset })),
      marks,
      helpers: this.#helpers,
      // A parameter's name depends on what the whole file spells, or on a comment before the statement.
      standsAlone: this.#standsAlone && ![...this.#probes.keys()].some((node) => this.#isParameter(node)),
    };
  }

  finish(fragments: CheckView["fragments"]): CheckView {
    const { file, options, marks, names } = this;
    this.#write(this.part(file.program, { start: 0, end: file.text.length }));
    const canary = this.located("0()", ({ start }) => (marks.canary = start));
    this.#write(code`\n;{ ${canary};${declareHelpers(this.#helpers, names.prefix, this.dialect)} }\n`);
    const isGeneratedName = names.isGenerated.bind(names);
    return {
      file,
      options,
      text: this.#output.finish(),
      probes: this.#probes,
      marks,
      fragments,
      prefix: names.prefix,
      isGeneratedName,
    };
  }

  #isParameter(node: Node): boolean {
    return node.type === "PatternTarget" && this.parentOf(node).type !== "VariableDeclarator";
  }

  #write(content: Code): void {
    if (typeof content === "string") {
      if (content !== "") this.#output.write(content);
    } else if (isList(content)) {
      for (const part of content) this.#write(part);
    } else if (typeof content === "function") {
      this.#write(content() ?? "");
    } else if ("helper" in content) {
      this.#helpers.add(content.helper);
      this.#output.write(this.names.prefix + content.helper);
    } else if (this.#linked.has(content)) {
      this.#output.write(this.textOf(content.link));
    } else {
      this.#linked.add(content);
      this.marks.links.add(this.#output.offset);
      this.#output.copyName(content.link);
    }
  }
}
