// The size of the lowered code, and of ts-pattern with its library, over that of hand-written code.
import { buildSync } from "esbuild";
import { transform } from "match-syntax";
import { gzipSync } from "node:zlib";
import { seededRandom } from "../test/support/random.js";
import { FOLDER, workloads } from "./workloads.mjs";

/** One side of a workload under names of its own, so that gzip does not see a hundred copies of ten functions. */
function renamedCopy({ source }, side, index) {
  const random = seededRandom(index + 1);
  const newEnding = () => Array.from({ length: 3 }, () => random.pick([..."abcdefghijklmnopqrstuvwxyz"])).join("");
  const vocabulary = JSON.parse(/vocabulary = (\[.*?\])/s.exec(source)[1].replace(/,\s*\]/, "]"));
  const renamed = new Map([[side, `f${index}`], ...vocabulary.map((word) => [word, word.slice(0, -2) + newEnding()])]);
  const [text] = new RegExp(`^export function ${side}\\(.*?^}`, "ms").exec(source);
  return text.replace(/\w+/g, (word) => renamed.get(word) ?? word);
}

function sizesOf(side, count) {
  const first = workloads.findIndex(({ name }) => name === "flat tags");
  const functions = Array.from({ length: count }, (_, index) =>
    renamedCopy(workloads[(first + index) % workloads.length], side, index),
  );
  const imports = side === "withTsPattern" ? 'import { match as tsMatch, P } from "ts-pattern";\n' : "";
  const { code } = transform(imports + functions.join("\n"), { filename: "size.js" });
  const stdin = { contents: code, resolveDir: FOLDER };
  const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}

export async function measure() {
  return [1, 100].flatMap((count) => {
    const [byHand, withMatch, withTsPattern] = ["byHand", "withMatch", "withTsPattern"].map((side) =>
      sizesOf(side, count),
    );
    return ["minified", "gzipped"].map((form) => ({
      name: `${count} ${count === 1 ? "match" : "matches"}, ${form}`,
      ratio: withMatch[form] / byHand[form],
      target: count === 100 ? 1.5 : undefined,
      detail: `bytes: ${withMatch[form]}, by hand ${byHand[form]}, ts-pattern ${withTsPattern[form]}`,
    }));
  });
}
