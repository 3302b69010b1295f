// Prints every figure of docs/performance.md. `npm run bench -- runtime size` runs only the parts named.
import os from "node:os";

const PARTS = {
  runtime: "Run time, over hand-written code",
  size: "Size, over hand-written code",
  babel: "Babel",
  tsc: "Type checking and emit",
  editor: "Editor",
  scale: "Time to lower, over that for a tenth of the input",
};

const asked = process.argv.slice(2);
const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`Unknown part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
  console.log(`\n${PARTS[part]}`);
  const { measure } = await import(`./${part}.mjs`);
  const rows = await measure();
  const width = Math.max(...rows.map(({ name }) => name.length));
  for (const { name, ratio, target, detail = "" } of rows) {
    const verdict = target ? `${ratio <= target ? "within" : "OVER"} ${target.toFixed(2)}` : "";
    console.log(`  ${name.padEnd(width)}  ${ratio.toFixed(2).padStart(5)}  ${verdict.padEnd(11)}  ${detail}`.trimEnd());
  }
}
