import path from "node:path";

const CODES = { grey: 90, red: 91, yellow: 93, cyan: 96, inverse: 7 };
export type Colour = keyof typeof CODES;

export const paint = (colour: Colour, text: string | number): string => `\x1b[${CODES[colour]}m${text}\x1b[0m`;

/** As tsc shows a path: from the current folder, with forward slashes. */
export const shownPath = (file: string): string => path.relative(".", file).replaceAll(path.sep, "/");

/** A line about progress, with the time. */
export function statusLine(message: string, pretty: boolean): string {
  const time = new Date().toLocaleTimeString("en-US").replace("\u202f", " ");
  return `${pretty ? `[${paint("grey", time)}]` : `${time} -`} ${message}\n\n`;
}
