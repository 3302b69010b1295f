// What the plugin adds to Babel's time, with preset-typescript and source maps.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { median } from "./median.mjs";

const require = createRequire(new URL("../test/", import.meta.url));
const babel = require("@babel/core");
const { transform } = require("match-syntax");

const FILENAME = "workload.ts";
const FUNCTIONS = 40;
const WARM_UP_ROUNDS = 15;
const ROUNDS = 160;

const repeat = (write) => Array.from({ length: FUNCTIONS }, (_, index) => write(index)).join("\n");

const DENSE = repeat(
  (index) => `
export function describe${index}(event: Event, limit: number): string {
  return match (event) {
    Click { x: 0, y: 0 } => "origin",
    Click { x, y } if x + y > limit => \`far \${x - y}\`,
    Key("Enter" | "Tab") => "next",
    Paste([first, ...rest]) => first.trim() + rest.length,
    Scroll(1..=${index + 2}) => "near",
    _ => "other",
  };
}`,
);

/** It has the words and shapes that a quick look cannot tell from the syntax. */
const ORDINARY = repeat(
  (index) => `
export class Route${index} {
  match(text: string): string[] {
    const matches = text.match(/^(\\w+) (\\d+)$/);
    if (!matches) return [];
    let [, name, count] = matches;
    for (const [key, value] of Object.entries({ name, count })) name += match(key) < ${index} ? value : "";
    return [name, count].map((part) => part.trim());
  }
}`,
);

function babelWith(plugins) {
  const presets = [require("@babel/preset-typescript")];
  const options = { filename: FILENAME, configFile: false, babelrc: false, sourceMaps: true, presets, plugins };
  return (source) => babel.transformSync(source, options).code;
}

function timeOf(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The median ratio of paired runs, which take turns to go first. */
function compare(ours, baseline) {
  // Blank lines follow the positions, which differ by design.
  const withoutLayout = (code) => code.replace(/\s+/g, " ");
  assert.equal(withoutLayout(ours()), withoutLayout(baseline()));

  const ratios = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, (_, round) => {
    if (round % 2 === 0) return timeOf(ours) / timeOf(baseline);
    const base = timeOf(baseline);
    return timeOf(ours) / base;
  });
  return median(ratios.slice(WARM_UP_ROUNDS));
}

export async function measure() {
  const withPlugin = babelWith([require("match-syntax/babel")]);
  const plain = babelWith([]);
  const lowered = transform(DENSE, { filename: FILENAME }).code;
  return [
    {
      name: "Babel on a file dense with matches, over Babel on the lowered text",
      ratio: compare(
        () => withPlugin(DENSE),
        () => plain(lowered),
      ),
      target: 1.5,
    },
    {
      name: "Babel on a file without the syntax, over Babel without the plugin",
      ratio: compare(
        () => withPlugin(ORDINARY),
        () => plain(ORDINARY),
      ),
      target: 1.05,
    },
  ];
}
