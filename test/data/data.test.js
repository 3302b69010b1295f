const esbuild = require("esbuild");
const { Err, None, Ok, Some, variants } = require("match-syntax/data");
const { createProject } = require("../support/project.js");

const Message = variants()({ Quit: "unit", Write: "value", Color: "tuple", Move: "fields" });

test("the values are plain objects", () => {
  expect([Some(1), None, Ok(2), Err(3)]).toStrictEqual([
    { _tag: "Some", value: 1 },
    { _tag: "None" },
    { _tag: "Ok", value: 2 },
    { _tag: "Err", error: 3 },
  ]);
  expect([Message.Quit, Message.Write("a"), Message.Color(1, 2), Message.Move({ x: 1 })]).toStrictEqual([
    { _tag: "Quit" },
    { _tag: "Write", value: "a" },
    { _tag: "Color", value: [1, 2] },
    { _tag: "Move", x: 1 },
  ]);
});

test("shared values cannot be changed", () => {
  expect([None, Message.Quit].map(Object.isFrozen)).toEqual([true, true]);
});

test("fields taken from another variant do not bring its tag", () => {
  expect(Message.Move({ _tag: "Jump", x: 1 })).toStrictEqual({ _tag: "Move", x: 1 });
});

test("the tag can have another name", () => {
  expect(variants("kind")({ Circle: "fields" }).Circle({ r: 1 })).toStrictEqual({ kind: "Circle", r: 1 });
});

test("an unknown form is refused", () => {
  expect(() => variants()({ Quit: "none" })).toThrow('The form of the variant Quit must be "unit"');
});

test("a bundle holds only what is imported", () => {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents: 'export { Ok } from "match-syntax/data";', resolveDir: createProject().folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text).toMatch(/^function \w\(\w\)\{return\{_tag:"Ok",value:\w\}\}export\{\w as Ok\};\n$/);
});
