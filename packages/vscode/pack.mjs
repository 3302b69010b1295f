// Packs the extension from the built package: `node packages/vscode/pack.mjs [file.vsix]`.
import { build } from "esbuild";
import { strToU8, zipSync } from "fflate";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { grammarFor, HOST_SCOPES } from "./grammar/grammar.mjs";
import { CONTENT_TYPES, extensionManifest, grammarPath, packageManifest } from "./manifest.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const json = (value) => JSON.stringify(value, null, 2);
const manifest = JSON.parse(read("package.json"));

/** The licence of each third-party package among the files of a bundle. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    const file = fs.readdirSync(path.join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `This package contains a copy of ${name}, under this licence:\n\n${file ? read(`${folder}/${file}`) : license}`;
  });
}

const { outputFiles, metafile } = await build({
  entryPoints: ["editor.js"],
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["typescript"],
  metafile: true,
  write: false,
});

const { name, version } = manifest;
const licences = [read("dist/THIRD-PARTY-LICENSES.txt"), ...licencesOf(Object.keys(metafile.inputs))];
const files = {
  "[Content_Types].xml": CONTENT_TYPES,
  "extension.vsixmanifest": packageManifest(manifest),
  "extension/package.json": json(extensionManifest(manifest)),
  "extension/README.md": read("packages/vscode/README.md"),
  "extension/LICENSE.txt": read("LICENSE"),
  "extension/THIRD-PARTY-LICENSES.txt": licences.join("\n\n"),
  // VS Code has tsserver look for the plugin in the extension's node_modules.
  [`extension/node_modules/${name}/package.json`]: json({ name, version }),
  [`extension/node_modules/${name}/editor.js`]: outputFiles[0].text,
  ...Object.fromEntries(HOST_SCOPES.map((scope) => [`extension/${grammarPath(scope)}`, json(grammarFor(scope))])),
};

const target = process.argv[2] ?? `${name}-${version}.vsix`;
fs.writeFileSync(
  target,
  zipSync(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, strToU8(text)]))),
);
console.log(`Wrote ${target}. Install it with: code --install-extension ${target}`);
