import js from "@eslint/js";
import globals from "globals";
import matchSyntax from "match-syntax/eslint";
import typescript from "typescript-eslint";

const forFiles = (files, configs) => configs.map((config) => ({ ...config, files }));

export default [
  { ignores: ["**/dist/", "coverage/", "test/cases/", "**/fixtures/"] },
  js.configs.recommended,
  matchSyntax.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.js"],
    ignores: ["bench/**", "examples/**", "packages/**"],
    languageOptions: { sourceType: "commonjs" },
  },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.jest } },

  ...forFiles(["**/*.{ts,tsx,mts,cts}"], typescript.configs.strict),
  // `noUncheckedIndexedAccess` is on, and `!` marks the indexes that are known to be in range.
  { files: ["**/*.{ts,tsx,mts,cts}"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["packages/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // As under tsc's `noUnusedParameters`.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },

  ...forFiles(["examples/*/src/**/*.{ts,tsx}"], typescript.configs.recommendedTypeCheckedOnly),
  { files: ["examples/*/src/**/*.{ts,tsx}"], languageOptions: { parserOptions: { projectService: true } } },
];
