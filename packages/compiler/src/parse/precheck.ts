/** False only for a file that cannot hold the syntax. */
export function mayUseSyntax(text: string, filename: string): boolean {
  return text !== "" && !/\.d\.[cm]?ts$/i.test(filename);
}
