import type { Options } from "@match-syntax/compiler";
import type { LoaderContext } from "webpack";
import { compileFile, withInlineMap } from "../core/compile-file.js";
import { describe, errorWithoutStack } from "../core/problem.js";

export interface LoaderOptions {
  readonly options: Options;
  readonly isChecked: boolean;
}

type Context = LoaderContext<LoaderOptions>;
type Callback = Context["callback"];

export default function loader(this: Context, source: string, inputMap: Parameters<Callback>[2]): void {
  const { options } = this.getOptions();
  const isAsset = this._module?.type?.startsWith("asset");
  const compiled = !isAsset && compileFile(source, this.resourcePath, options);
  if (!compiled) return this.callback(null, source, inputMap);

  if (compiled.packageFile) this.addDependency(compiled.packageFile);
  for (const file of compiled.missingFiles) this.addMissingDependency(file);
  if ("problem" in compiled) return this.callback(errorWithoutStack(describe(compiled.problem)));

  const { code, map } = compiled;
  if (!this.sourceMap) return this.callback(null, code);
  // esbuild-loader drops the map that it is given, but esbuild reads one in the text.
  const text = findLoader(this, "esbuild-loader") ? withInlineMap(code, map) : code;
  this.callback(null, text, { ...map, file: this.resourcePath });
}

function findLoader({ loaders }: Context, name: string): Context["loaders"][number] | undefined {
  return loaders.find(({ path }) => path.split(/[\\/]/).includes(name));
}
