// ESLint lints a file with the syntax through two views, each of them ordinary code with the user's lines:
//
// - the plain view has the scopes and the control flow of the user's code, and little else;
// - the check view has its types, among much scaffolding. Only the rules that need types are heard on it.
import { buildCheckView } from "@match-syntax/checker";
import {
  MatchSyntaxError,
  OptionsError,
  parse,
  resolveOptions,
  validate,
  VERSION,
  type ParsedFile,
} from "@match-syntax/compiler";
import type { Linter } from "eslint";
import { mergeMessages } from "./messages/merge.js";
import { hasTypedRules, interceptProjectReads } from "./typescript-eslint.js";
import { plainView } from "./views/plain-view.js";
import { typedView } from "./views/typed-view.js";
import type { View } from "./views/view.js";

interface Job {
  /** The plain view, then the check view if there is one. */
  readonly views: readonly View[];
  readonly errors: readonly (MatchSyntaxError | OptionsError)[];
}

/** The files between `preprocess` and `postprocess` that use the syntax. */
const jobs = new Map<string, Job>();

function isUsersFault(error: unknown): error is Job["errors"][number] {
  return error instanceof MatchSyntaxError || error instanceof OptionsError;
}

/** ESLint's offsets leave out a byte-order mark. */
function parseFile(text: string, filename: string): ParsedFile | undefined {
  return parse(text.replace(/^\uFEFF/, ""), filename);
}

function createJob(text: string, filename: string): Job | undefined {
  try {
    const file = parseFile(text, filename);
    if (!file) return undefined;
    const options = resolveOptions(file);
    const errors = validate(file);
    if (errors.length > 0) return { views: [], errors };
    return { views: [plainView(file), ...(hasTypedRules() ? [typedView(file, options)] : [])], errors };
  } catch (error) {
    if (isUsersFault(error)) return { views: [], errors: [error] };
    throw error;
  }
}

/** What TypeScript should read for a file of the project. A fault in it is reported when it is linted itself. */
function projectText(text: string, filename: string): string {
  try {
    const file = parseFile(text, filename);
    return file ? buildCheckView(file, resolveOptions(file)).text.text : text;
  } catch (error) {
    if (isUsersFault(error)) return text;
    throw error;
  }
}

function fatalMessage(error: Job["errors"][number]): Linter.LintMessage {
  const fatal = { ruleId: null, fatal: true, severity: 2 } as const;
  if (error instanceof OptionsError) return { ...fatal, message: error.message, line: 1, column: 1 };
  return {
    ...fatal,
    message: `Parsing error: TS${error.code}: ${error.reason}`,
    line: error.line,
    column: error.column,
  };
}

export const processor: Linter.Processor = {
  meta: { name: "match-syntax", version: VERSION },
  supportsAutofix: true,

  // Blocks that are plain strings keep the file's name, and so its configuration and its place in a project.
  preprocess(text, filename) {
    interceptProjectReads(projectText);
    jobs.delete(filename);
    const job = createJob(text, filename);
    if (!job) return [text];
    jobs.set(filename, job);
    const byteOrderMark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    return job.views.map((view) => byteOrderMark + view.text.text);
  },

  postprocess(messages, filename) {
    const job = jobs.get(filename);
    jobs.delete(filename);
    if (!job) return messages.flat();
    return job.errors.length > 0 ? job.errors.map(fatalMessage) : mergeMessages(job.views, messages);
  },
};
