import { code, type Code } from "./code.js";

/** How the view spells types: with TypeScript's syntax, or in a JavaScript file with JSDoc. */
export interface Dialect {
  readonly isJavaScript: boolean;
  cast(expression: Code, type: Code): Code;
  /** These two start a line, since JSDoc after other code on its line belongs to no statement. */
  variable(name: string, type: string): string;
  alias(name: string, parameters: readonly string[], type: string): string;
  /** The start of a function expression whose only parameter is `this`. */
  functionWithThis(head: string, type: string): string;
}

const TYPESCRIPT: Dialect = {
  isJavaScript: false,
  cast: (expression, type) => code`(${expression} as ${type})`,
  variable: (name, type) => `var ${name}: ${type};`,
  alias: (name, parameters, type) => `type ${name}${parameters.length ? `<${parameters.join(", ")}>` : ""} = ${type};`,
  functionWithThis: (head, type) => `${head}(this: ${type})`,
};

const JAVASCRIPT: Dialect = {
  isJavaScript: true,
  cast: (expression, type) => code`(/** @type {${type}} */ (${expression}))`,
  variable: (name, type) => `/** @type {${type}} */ var ${name};`,
  alias: (name, parameters, type) =>
    `/** ${parameters.length ? `@template ${parameters.join(", ")} ` : ""}@typedef {${type}} ${name} */;`,
  functionWithThis: (head, type) => `/** @this {${type}} */ ${head}()`,
};

export function dialectOf(filename: string): Dialect {
  return /\.(jsx?|[cm]js)$/i.test(filename) ? JAVASCRIPT : TYPESCRIPT;
}
