import type { Options } from "@match-syntax/compiler";
import type { LoaderContext } from "webpack";
import { compileFile, withInlineMap } from "../core/compile-file.js";
import { describe, errorWithoutStack } from "../core/problem.js";
import { needsInlineMap, tsLoaderAdvice } from "./other-loaders.js";

type Context = LoaderContext<Options>;
type Callback = Context["callback"];

/** A file that is passed over keeps its bytes: a `.ts` asset may be a video. */
export const raw = true;

export default function loader(this: Context, source: Buffer, inputMap: Parameters<Callback>[2]): void {
  const isAsset = this._module?.type?.startsWith("asset");
  const compiled = !isAsset && compileFile(new TextDecoder().decode(source), this.resourcePath, this.getOptions());
  if (!compiled) return this.callback(null, source, inputMap);

  if (compiled.packageFile) this.addDependency(compiled.packageFile);
  for (const file of compiled.missingFiles) this.addMissingDependency(file);
  if ("problem" in compiled) return this.callback(errorWithoutStack(describe(compiled.problem)));
  const advice = tsLoaderAdvice(this.loaders);
  if (advice) return this.callback(errorWithoutStack(advice));

  const { code, map } = compiled;
  if (!this.sourceMap) return this.callback(null, code);
  const text = needsInlineMap(this.loaders) ? withInlineMap(code, map) : code;
  this.callback(null, text, { ...map, file: this.resourcePath });
}
