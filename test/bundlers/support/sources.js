// Small programs that several bundler tests share.

/** Prints the name of the property that `Circle` was read from. */
const PRINTS_TAG = `
const tagOf = (shape) => match (shape) { Circle => "_tag", Square => "kind", Line => "type" };
console.log(tagOf({ _tag: "Circle", kind: "Square", type: "Line" }));
`;

/** Throws from line 6, column 24, in a call made at line 11, column 1. */
const THROWS = `type Shape = { _tag: "Circle"; r: number } | { _tag: "Square"; side: number };
function area(shape: Shape): number {
  return match (shape) {
    Square { side: 0 | 1 } => 1,
    Square { side } => side * side,
    Circle => { throw  new Error("round"); }
  };
}
type Unused = Shape;

area(JSON.parse('{ "_tag": "Circle" }'));
`;

const TSCONFIG = {
  compilerOptions: { strict: true, module: "preserve", target: "es2022", lib: ["es5"], types: [], skipLibCheck: true },
  include: ["*.ts"],
};

const lightType = (...names) => `export type Light = ${names.map((name) => `{ _tag: "${name}" }`).join(" | ")};`;

/** A project whose match, at 3:31 of main.ts, rests on a file that holds only types. */
function trafficLight(...names) {
  return {
    "tsconfig.json": TSCONFIG,
    "light.ts": lightType(...names),
    "main.ts": `import type { Light } from "./light.js";
declare const console: { log(text: string): void };
const say = (light: Light) => match (light) { Red => "stop", Green => "go" };
console.log(say({ _tag: "Green" }));
`,
  };
}

module.exports = { PRINTS_TAG, THROWS, TSCONFIG, lightType, trafficLight };
