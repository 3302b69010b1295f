// Babel exports no parser class, so the build bundles a pinned copy and adds one export to it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const parserFile = createRequire(import.meta.url).resolve("@babel/parser");

const INTERNALS =
  "getParserClass, State, tt, tokenCanStartExpression, tokenIsIdentifier, " +
  "tokenIsKeywordOrIdentifier, tokenOperatorPrecedence";

export const exposeParserInternals = {
  name: "expose-parser-internals",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@babel\/parser$/ }, () => ({ path: "@babel/parser", namespace: "patched" }));
    onLoad({ filter: /.*/, namespace: "patched" }, () => ({
      contents: `${fs.readFileSync(parserFile, "utf8")}\nexports.internals = { ${INTERNALS} };`,
    }));
  },
};

export function parserLicence() {
  const licence = fs.readFileSync(path.join(parserFile, "../../LICENSE"), "utf8");
  return `This package contains a copy of @babel/parser, under this licence:\n\n${licence}`;
}
