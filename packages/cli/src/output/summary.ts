import { isError, type Report } from "@match-syntax/typescript";
import { paint, shownPath } from "./style.js";

export function countErrors(reports: readonly Report[]): string {
  const { length } = reports.filter(isError);
  return `Found ${length} ${length === 1 ? "error" : "errors"}`;
}

/** What `tsc --pretty` ends with. */
export function formatSummary(reports: readonly Report[]): string {
  const errors = reports.filter(isError);
  if (errors.length === 0) return "";
  const files = [...new Set(errors.flatMap(({ file }) => file ?? []))].map((file) => {
    const inFile = errors.filter((error) => error.file === file);
    return { count: inFile.length, start: shownPath(file) + paint("grey", `:${inFile[0]!.line}`) };
  });
  const found = `\n${countErrors(errors)}`;
  if (files.length === 0) return `${found}.\n\n`;
  if (files.length === 1)
    return `${found} in ${errors.length > 1 ? "the same file, starting at: " : ""}${files[0]!.start}\n\n`;
  const rows = files.map(({ count, start }) => `${String(count).padStart("Errors".length)}  ${start}\n`);
  return `${found} in ${files.length} files.\n\nErrors  Files\n${rows.join("")}`;
}
