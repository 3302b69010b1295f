// Real code, which must come out as it went in.
const { ROOT, createProject } = require("../support/project.js");

// Jest's sandbox would make this several times slower.
let report;
beforeAll(() => {
  const { stdout, stderr } = createProject().node([`${__dirname}/survey-files.js`, `${ROOT}/node_modules`]);
  expect(stderr).toBe("");
  report = JSON.parse(stdout);
});

test("the files under node_modules pass through unchanged", () => {
  expect(report.transformed).toBeGreaterThan(1000);
  expect(report.changed).toEqual([]);
});

test("the pre-check spares nearly all of them a parse", () => {
  expect(report.parsed / report.transformed).toBeLessThan(0.03);
});

test("with a match added, they keep the tree that stock Babel gives them", () => {
  expect(report.compared).toBeGreaterThan(100);
  expect(report.misread).toEqual([]);
});
