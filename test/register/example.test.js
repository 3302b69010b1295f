const fs = require("node:fs");
const path = require("node:path");
const { ROOT, createProject } = require("../support/project.js");

const cwd = path.join(ROOT, "examples/midi");
const npm = (...args) => createProject().run("npm", args, { cwd });

test("the MIDI decoder prints what its README shows", () => {
  const [, args, output] = /\$ npm (.*)\n([^`]*)```/.exec(fs.readFileSync(path.join(cwd, "README.md"), "utf8"));
  expect(npm(...args.split(" "))).toMatchObject({ status: 0, output });
});

test("the MIDI decoder reads a file, and reports a cut-off message", () => {
  const bytes = [0xf0, 0x43, 1, 0xf8, 2, 0xf7, 0xb2, 64, 127, 0xc0, 4, 5, 0x90, 60];
  const file = createProject({ "dump.syx": Buffer.from(bytes) }).path("dump.syx");
  const { status, stdout, stderr } = npm("start", "-s", "--", "--file", file);
  expect(stdout.trimEnd().split("\n")).toEqual([
    "system exclusive for maker 43: 01 02",
    "status f8",
    "channel 3: sustain on",
    "channel 1: program 5",
    "channel 1: program 6",
  ]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "malformed: 90 3c\n" });
});

test("the MIDI decoder checks cleanly", () => {
  expect(npm("run", "-s", "check")).toMatchObject({ status: 0, output: "" });
});
