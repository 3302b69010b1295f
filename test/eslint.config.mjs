import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["**/dist/", "coverage/", "test/cases/", "**/fixtures/", "examples/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.jest } },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["packages/**/*.ts"] })),
  {
    files: ["packages/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // `noUncheckedIndexedAccess` is on, and `!` marks the indexes that are known to be in range.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
];
