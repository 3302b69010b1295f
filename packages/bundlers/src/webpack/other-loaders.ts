// The loaders that run after this one and need care.
import type { LoaderContext } from "webpack";

type Loaders = LoaderContext<unknown>["loaders"];

function find(loaders: Loaders, name: string): Loaders[number] | undefined {
  return loaders.find(({ path }) => path.split(/[\\/]/).includes(name));
}

/** esbuild-loader drops the map that it is given, but esbuild reads one in the text. */
export function needsInlineMap(loaders: Loaders): boolean {
  return find(loaders, "esbuild-loader") !== undefined;
}

/** By default, ts-loader would type-check generated code, and read the files that it imports from the disk. */
export function tsLoaderAdvice(loaders: Loaders): string | undefined {
  const tsLoader = find(loaders, "ts-loader");
  if (!tsLoader || onlyTranspiles(tsLoader.options)) return undefined;
  return (
    "match-syntax: ts-loader cannot type-check patterns. " +
    "Give it the option `transpileOnly: true`, and check types with `matchSyntax({ check: true })`."
  );
}

function onlyTranspiles(options: Loaders[number]["options"]): boolean {
  const keys = ["transpileOnly", "happyPackMode"];
  return keys.some((key) => (typeof options === "string" ? options.includes(key) : Reflect.get(options ?? {}, key)));
}
