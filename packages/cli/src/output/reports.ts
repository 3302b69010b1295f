// Diagnostics in the two formats of tsc.
import { LineIndex } from "@match-syntax/compiler";
import { isError, readSource, withFrame, type Place, type Report } from "@match-syntax/typescript";
import { paint, shownPath, type Colour } from "./style.js";

/** A longer span shows this many lines of each end. */
const END_LINES = 2;

export function formatReports(reports: readonly Report[], pretty: boolean): string {
  return reports.map(pretty ? prettyReport : plainReport).join("");
}

function plainReport({ file, line, column, severity, code, message, frame }: Report): string {
  const place = file ? `${shownPath(file)}(${line},${column}): ` : "";
  return `${place}${severity} TS${code}: ${withFrame(message, frame)}\n`;
}

const hasPlace = <T extends Partial<Place>>(part: T): part is T & Place => part.file !== undefined;

function prettyReport(report: Report): string {
  const colour = isError(report) ? "red" : "yellow";
  const heading = `${paint(colour, report.severity)}${paint("grey", ` TS${report.code}: `)}${report.message}\n`;
  const main = hasPlace(report) ? `${location(report)} - ${heading}\n${excerpt(report, "", colour)}` : heading;
  const related = (report.related ?? []).map((part) => {
    const place = hasPlace(part) ? `  ${location(part)}\n${excerpt(part, "    ", "cyan")}` : "";
    return `${place}    ${part.message}\n`;
  });
  return `${main}${related.length > 0 ? "\n" : ""}${related.join("")}\n`;
}

function location({ file, line, column }: Place): string {
  return `${paint("cyan", shownPath(file))}:${paint("yellow", line)}:${paint("yellow", column)}`;
}

function excerpt(
  { file, line: first, column, endLine: last, endColumn }: Place,
  indent: string,
  colour: Colour,
): string {
  const lines = new LineIndex(readSource(file));
  const isCut = last - first >= 2 * END_LINES;
  const width = Math.max(isCut ? "...".length : 0, String(last).length);
  const row = (label: string | number, text: string): string =>
    `${indent}${paint("inverse", String(label).padStart(width))} ${text}\n`;

  let shown = "";
  for (let line = first; line <= last; line++) {
    if (isCut && line === first + END_LINES) {
      shown += row("...", "");
      line = last - END_LINES + 1;
    }
    const text = lines
      .textOf(line - 1)
      .trimEnd()
      .replaceAll("\t", " ");
    const from = line === first ? column - 1 : 0;
    const to = line === last ? endColumn - 1 : text.length;
    shown += row(line, text) + row("", paint(colour, " ".repeat(from) + "~".repeat(Math.max(0, to - from))));
  }
  return shown;
}
