// Turns a Program over the user's text into one that understands the syntax, and that tsc cannot tell from any other.
import type { Options } from "@match-syntax/compiler";
import { faultOfOptions } from "../sources/prepare.js";
import { deriveProgram, isDerivedHost } from "./derive-program.js";
import { reportOnUserText, type Audience } from "./diagnostics.js";
import { emitRuntimeViews } from "./emit.js";
import type { CompilerHost, Program, TypeScript } from "./internals.js";
import { checkedFileOf, viewFor, viewOf } from "./views.js";
import { watchPackageOptions } from "./watch.js";

/** `given` reads the plugin's options, and may throw an `OptionsError`. */
export function withMatchSyntax(
  ts: TypeScript,
  program: Program,
  host: CompilerHost,
  given: () => Options,
  audience: Audience = "tool",
): Program {
  const files = program.getSourceFiles();
  // After `ts-patch install`, the plugin also sees the programs made here.
  if (isDerivedHost(host) || files.some((file) => viewOf(file))) return program;
  const optionsFault = faultOfOptions(given);
  if (!optionsFault && !files.some((file) => viewFor(file, given))) return program;

  const checked = deriveProgram(ts, program, {
    host,
    options: program.getCompilerOptions(),
    replace(file, parseOptions) {
      const view = viewFor(file, given);
      return view ? checkedFileOf(ts, view, parseOptions) : file;
    },
  });
  reportOnUserText(ts, checked, optionsFault, audience);
  emitRuntimeViews(ts, checked, host);
  watchPackageOptions(ts, checked, host);
  return checked;
}
