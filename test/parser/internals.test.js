// Fails when an upgrade of @babel/parser moves something that parse/babel/internals.ts declares.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { ROOT } = require("../support/project.js");

const declarations = ts.createSourceFile(
  "internals.ts",
  fs.readFileSync(path.join(ROOT, "packages/compiler/src/parse/babel/internals.ts"), "utf8"),
  ts.ScriptTarget.Latest,
  true,
).statements;
const declared = (name) => declarations.find((statement) => statement.name?.text === name);
const membersOf = (name) =>
  declared(name).members.filter((member) => member.name && !member.getFullText().includes("Ours:"));
const namesIn = (name) => membersOf(name).map((member) => member.name.text);
const constant = (name) =>
  declarations
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .filter((declaration) => declaration.name.text === name)
    .map((declaration) => Number(declaration.initializer.text))[0];

const source = fs.readFileSync(require.resolve("@babel/parser", { paths: [ROOT] }), "utf8");
const internals = new Function("exports", `${source}\nreturn { ${namesIn("Internals")} };`)({});

function createParser(text, extend = (Base) => Base) {
  const plugins = new Map([["typescript", {}]]);
  return new (extend(internals.getParserClass(plugins)))({ sourceType: "module" }, text, plugins);
}

test("the parser has each declared member", () => {
  const parser = createParser("class A extends B {}");
  parser.parse();
  expect(namesIn("BabelParser").filter((name) => !(name in parser))).toEqual([]);
  expect([...namesIn("Token"), ...namesIn("State")].filter((name) => !(name in parser.state))).toEqual([]);
  expect(namesIn("Position").filter((name) => !(name in parser.state.startLoc))).toEqual([]);
  for (const owner of ["scope", "prodParam"]) {
    const { members } = membersOf("BabelParser").find((member) => member.name.text === owner).type;
    expect(members.map((member) => member.name.text).filter((name) => !(name in parser[owner]))).toEqual([]);
  }
});

test("each declared method keeps its parameters", () => {
  const { prototype } = internals.getParserClass(new Map());
  const methods = namesIn("BabelParser").filter((name) => typeof prototype[name] === "function");
  expect(methods.map((name) => /^.*\)/.exec(prototype[name].toString())[0])).toMatchSnapshot();
});

test("each declared token type exists", () => {
  const names = declared("TokenName").type.types.map((type) => type.literal.text);
  expect(names.filter((name) => typeof internals.tt[name] !== "number")).toEqual([]);
});

test("the flags have the declared values", () => {
  const seen = {};
  const spy = (Base) =>
    class extends Base {
      parseBindingList(close, code, flags) {
        seen.FUNCTION_PARAMETERS = flags;
        return super.parseBindingList(close, code, flags);
      }
      checkLVal(node, ancestor, binding, ...more) {
        seen.LEXICAL_BINDING = binding;
        seen.BLOCK_SCOPE = this.scope.currentScope().flags;
        seen.RETURN_ALLOWED = this.prodParam.currentFlags();
        return super.checkLVal(node, ancestor, binding, ...more);
      }
    };
  createParser("function f() { { let a; } }", spy).parse();
  expect(Object.keys(seen)).toHaveLength(4);
  for (const [name, value] of Object.entries(seen)) expect([name, constant(name)]).toEqual([name, value]);
});
