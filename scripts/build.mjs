// Builds the one installable package, in dist/, from the private packages.
//
// A package's `src/index.ts` becomes `dist/internal/<package>.js`, which the other packages share.
// The `build` field of its package.json lists what else it ships:
//   "entries": { "<name>": "<source>" }   becomes dist/<name>.js, or dist/<name> when that ends in .mjs
// A name that the root's `exports` lists gets a declaration file too.
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeDeclarations } from "./build/declarations.mjs";
import { exposeParserInternals, parserLicence } from "./build/parser.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const manifest = readJson(path.join(root, "package.json"));

// `require` gives a default export itself, as Babel, ts-patch and tsserver expect.
const UNWRAP_DEFAULT = `
if (module.exports.default) {
  const { default: main, ...named } = module.exports;
  module.exports = Object.defineProperty(Object.assign(main, named), "default", { value: main });
}`;

// The packages call each other in their inner loops, and esbuild makes each export a getter behind a getter.
const WITHOUT_GETTERS = "module.exports = { ...module.exports };";

function listOutputs() {
  return fs.readdirSync(path.join(root, "packages")).flatMap((name) => {
    const folder = path.join(root, "packages", name);
    if (!fs.existsSync(path.join(folder, "package.json"))) return [];
    const entries = { ...readJson(path.join(folder, "package.json")).build?.entries };
    if (fs.existsSync(path.join(folder, "src/index.ts"))) entries[`internal/${name}`] = "src/index.ts";
    return Object.entries(entries).map(([entry, source]) => ({
      source: path.join(folder, source),
      file: path.join(dist, entry.endsWith(".mjs") ? entry : `${entry}.js`),
    }));
  });
}

function linkPackages({ source, file }) {
  const link = (name) => {
    const target = path.join(dist, "internal", `${name}.js`);
    return { path: `./${path.relative(path.dirname(file), target).replaceAll("\\", "/")}`, external: true };
  };
  return {
    name: "link-packages",
    setup({ onResolve }) {
      onResolve({ filter: /^@match-syntax\// }, ({ path: specifier }) => link(specifier.split("/")[1]));
      // A `public.ts` re-exports part of its package's index, and must share that one copy.
      if (path.basename(source) === "public.ts") {
        const name = path.basename(path.resolve(source, "../.."));
        onResolve({ filter: /^\./ }, () => link(name));
      }
    },
  };
}

function bundle({ source, file }) {
  const format = file.endsWith(".mjs") ? "esm" : "cjs";
  return build({
    entryPoints: [source],
    outfile: file,
    absWorkingDir: root,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    format,
    define: { MATCH_SYNTAX_VERSION: JSON.stringify(manifest.version) },
    footer: format === "cjs" ? { js: source.endsWith("index.ts") ? WITHOUT_GETTERS : UNWRAP_DEFAULT } : {},
    plugins: [linkPackages({ source, file }), exposeParserInternals],
    logLevel: "warning",
  });
}

const outputs = listOutputs();
const exported = JSON.stringify(manifest.exports);
const isPublic = ({ file }) => exported.includes(`"./dist/${path.relative(dist, file)}"`);

fs.rmSync(dist, { recursive: true, force: true });
try {
  await Promise.all(outputs.map(bundle));
} catch {
  process.exit(1); // esbuild has printed the errors.
}
writeDeclarations(outputs.filter(isPublic), { root, dist });
fs.writeFileSync(path.join(dist, "THIRD-PARTY-LICENSES.txt"), parserLicence());
