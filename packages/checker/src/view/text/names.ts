import { createHash } from "node:crypto";
import { hasImportOrExport, type ParsedFile } from "@match-syntax/compiler";

/** Makes names that clash with none of the user's. */
export class Names {
  readonly prefix: string;
  readonly #text: string;
  readonly #parameters: Set<string>;
  #count = 0;

  /** With `outer`, the names are for use inside functions, where they may repeat those of `outer`. */
  constructor(file: ParsedFile, outer?: Names) {
    this.prefix = outer?.prefix ?? prefixFor(file);
    this.#text = file.text;
    this.#parameters = outer ? outer.#parameters : new Set();
  }

  fresh(): string {
    return this.prefix + ++this.#count;
  }

  /** A parameter's name shows in declaration files and signature help, so it looks like any other. */
  parameter(index: number): string {
    let name = `arg${index}`;
    while (!this.#parameters.has(name) && this.#text.includes(name)) name += "_";
    this.#parameters.add(name);
    return name;
  }

  isGenerated(name: string): boolean {
    return name.startsWith(this.prefix) || this.#parameters.has(name);
  }
}

function prefixFor({ program, filename, text }: ParsedFile): string {
  // The variables of a script are global, so their names must differ from file to file.
  const isModule = hasImportOrExport(program);
  let prefix = isModule ? "$m_" : `$m${createHash("sha256").update(filename).digest("hex").slice(0, 8)}_`;
  while (text.includes(prefix)) prefix += "_";
  return prefix;
}
