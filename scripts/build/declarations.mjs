// Writes the declaration file of each public entry, and of the source files that it takes types from.
// Each file is read alone, as under `isolatedDeclarations`: a git install has no dependencies of the private packages.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const OWN_IMPORT = /(from |import\()"(\.\.?\/[^"]+|@match-syntax\/[^"]+)"/g;

function relativeImport(fromFile, toFile) {
  return `./${path.relative(path.dirname(fromFile), toFile).replaceAll("\\", "/")}`.replace(/\.d\.ts$/, ".js");
}

function declarationOf(source) {
  const { outputText, diagnostics } = ts.transpileDeclaration(fs.readFileSync(source, "utf8"), {
    fileName: source,
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return outputText;
}

/** The CommonJS shape of an entry whose `module.exports` is its default export. */
function asExportAssignment(from) {
  return `import entry = require("${from}");\ndeclare const main: typeof entry.default & typeof entry;\nexport = main;\n`;
}

export function writeDeclarations(entries, { root, dist }) {
  const packages = path.join(root, "packages");
  const written = new Map();

  function resolve(specifier, importer) {
    if (specifier.startsWith(".")) return path.resolve(path.dirname(importer), specifier.replace(/(\.js)?$/, ".ts"));
    // Public types of one package reach another through its `src/public.ts` alone.
    return path.join(packages, specifier.split("/")[1], "src/public.ts");
  }

  function write(source) {
    const file = path.join(dist, "types", path.relative(packages, source)).replace(/\.ts$/, ".d.ts");
    if (written.has(file)) return file;
    written.set(file, declarationOf(source));
    const text = written.get(file).replace(OWN_IMPORT, (_, lead, specifier) => {
      return `${lead}"${relativeImport(file, write(resolve(specifier, source)))}"`;
    });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  for (const { source, file } of entries) {
    const types = write(source);
    const from = relativeImport(file, types);
    const hasDefault = /^export default |as default\b/m.test(written.get(types));
    const text = hasDefault ? asExportAssignment(from) : `export * from "${from}";\n`;
    fs.writeFileSync(file.replace(/\.(m?)js$/, ".d.$1ts"), text);
  }
}
