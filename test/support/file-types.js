// One small program in each of the eight file types. Each prints its own extension.
const element = "const h = (tag, _, child) => child;\n";
const matchOn = (subject, body) => `console.log(match (${subject}) < [name] => ${body}, _ => "no" >);\n`;

const fileTypes = Object.fromEntries(
  ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].map((type) => {
    const subject = type.includes("t") ? `["${type}"] as string[]` : `["${type}"]`;
    const source = type.endsWith("x")
      ? `/** @jsx h */\n${element}${matchOn(subject, "<b>{name}</b>")}`
      : matchOn(subject, "name");
    return [`types/${type}.${type}`, source];
  }),
);

const printedByFileTypes = "ts\ntsx\nmts\ncts\njs\njsx\nmjs\ncjs\n";

module.exports = { fileTypes, printedByFileTypes };
