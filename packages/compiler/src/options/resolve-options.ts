import { errorAt } from "../errors/error-at.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import type { Options, ResolvedOptions } from "./options.js";
import { readPackageOptions } from "./package-options.js";

const DEFAULT_PAYLOADS = { Err: "error", Left: "left", Right: "right" };
const TAG_COMMENT = /^[\s*/]*@match-tag(?![\w-])[ \t]*(\S*)/m;

/** Merges the defaults, package.json, the checked options of a plugin, and the file's `@match-tag` comment. */
export function resolveOptions(file: ParsedFile, given: Options = {}): ResolvedOptions {
  const inPackage = readPackageOptions(file.filename).options;
  return {
    tag: tagFromComment(file) ?? given.tag ?? inPackage.tag ?? "_tag",
    payloads: new Map(Object.entries({ ...DEFAULT_PAYLOADS, ...inPackage.payloads, ...given.payloads })),
    unreachable: given.unreachable ?? inPackage.unreachable ?? "warn",
  };
}

function tagFromComment(file: ParsedFile): string | undefined {
  const firstStatement = file.program.body[0]!.start;
  for (const comment of file.comments) {
    if (comment.start > firstStatement) break;
    const tag = TAG_COMMENT.exec(comment.value)?.[1];
    if (tag === "") throw errorAt(file, comment, 62001, "Expected a property name, as in `// @match-tag kind`.");
    if (tag) return tag.replace(/^(["'])(.+)\1$/, "$2");
  }
  return undefined;
}
