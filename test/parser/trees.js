// Compares our parser with stock Babel, on code that is valid without the new syntax.
const babel = require("@babel/parser");
const { parseInFull } = require("../../dist/internal/compiler.js");

const PROPOSALS = [
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "sourcePhaseImports",
];

function stockSettings(filename, sourceTypes) {
  const languages = /\.[cm]?ts$/.test(filename)
    ? [["typescript"]]
    : filename.endsWith(".tsx")
      ? [["typescript", "jsx"]]
      : [["jsx"], ["jsx", "flow"]];
  return languages.flatMap((language) =>
    sourceTypes.flatMap((sourceType) =>
      ["decorators", "decorators-legacy"].map((decorators) => ({
        sourceType,
        plugins: [...language, decorators, ...PROPOSALS],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
      })),
    ),
  );
}

/** Stock Babel's tree, or nothing if it refuses the text in every dialect of the file's type. */
function stockProgram(text, filename, sourceTypes = ["module", "script"]) {
  for (const settings of stockSettings(filename, sourceTypes)) {
    try {
      return babel.parse(text, settings).program;
    } catch (error) {
      if (!error.reasonCode) throw error;
    }
  }
}

const IGNORED = new Set(["loc", "extra"]);

function firstDifference(ours, stock, path = "") {
  if (typeof ours !== "object" || typeof stock !== "object" || !ours || !stock) {
    return Object.is(ours, stock) ? undefined : `${path}: ${ours?.type ?? ours} for ${stock?.type ?? stock}`;
  }
  for (const key of new Set([...Object.keys(stock), ...Object.keys(ours)])) {
    const difference = IGNORED.has(key) ? undefined : firstDifference(ours[key], stock[key], `${path}.${key}`);
    if (difference) return difference;
  }
}

/** What changes in the reading of valid `text` when a match follows it, if anything does. */
function changeOfMeaning(text, filename) {
  const stock = stockProgram(`${text}\n;0`, filename);
  if (!stock) return "stock Babel refuses it";
  if (parseInFull(text, filename)) return "it is read as new syntax";
  const { program, constructs, complaints } = parseInFull(`${text}\n;match (x) { _ => 0 }`, filename);
  if (constructs.length > 1) return `it is read as a ${constructs[0].type}`;
  return complaints[0]?.reason ?? firstDifference(program.body.slice(0, -1), stock.body.slice(0, -1));
}

module.exports = { changeOfMeaning, stockProgram };
