import type { RollupLog } from "rollup";
import { usesSyntax } from "../core/compile-file.js";
import { errorWithoutStack } from "../core/problem.js";

const SYNTAX_ERROR = /^TS1(00[3-9]|109|12[89]|13[4-8]|43[45])$/;

/**
 * @rollup/plugin-typescript reads files from the disk, where no plugin can come before it.
 * It only warns of what it cannot parse, and would go on to emit code with another meaning.
 */
export function misreadByTypeScript({ plugin, pluginCode, loc }: RollupLog): Error | undefined {
  if (plugin !== "typescript" || !SYNTAX_ERROR.test(String(pluginCode))) return undefined;
  if (!loc?.file || !usesSyntax(loc.file)) return undefined;
  return errorWithoutStack(
    `@rollup/plugin-typescript reads ${loc.file} by itself, and cannot parse its patterns. ` +
      "Replace that plugin with rollup-plugin-esbuild, @rollup/plugin-swc or @rollup/plugin-babel. " +
      'Or give it `typescript: require("ts-patch/compiler")`, and add "match-syntax/ts-patch" to tsconfig.json.',
  );
}
