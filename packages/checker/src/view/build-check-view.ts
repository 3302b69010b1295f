import {
  meaningKeyOf,
  startingWithin,
  type Construct,
  type ParsedFile,
  type ResolvedOptions,
} from "@match-syntax/compiler";
import type { CheckView, Fragment } from "./check-view.js";
import { Emitter } from "./emitter.js";
import { planRewrites } from "./plan-rewrites.js";

/** `earlier` is a view of the file before an edit. It saves work, and changes nothing in the result. */
export function buildCheckView(file: ParsedFile, options: ResolvedOptions, earlier?: CheckView): CheckView {
  const outer = new Emitter(file, options);
  const known = earlier && spellsAlike(earlier, outer) ? earlier.fragments : undefined;
  const fragments = new Map<string, Fragment>();
  const atTopLevel: Construct[][] = [];

  for (const statement of file.program.body) {
    const constructs = startingWithin(file.constructs, statement);
    if (constructs.length === 0) continue;
    // Only inside functions are temporaries out of other statements' way.
    if (constructs.some((construct) => outer.usage.ownerOf(construct) === file.program)) {
      atTopLevel.push(constructs);
      continue;
    }
    const write = (): Fragment => {
      const emitter = new Emitter(file, options, { outer, statement });
      planRewrites(emitter, constructs);
      return emitter.finishFragment(statement);
    };
    outer.rewrite(statement, () => {
      const text = outer.textOf(statement);
      const fragment = known?.get(text) ?? write();
      if (fragment.standsAlone) fragments.set(text, fragment);
      outer.insert(fragment, statement);
      return "";
    });
  }
  planRewrites(outer, atTopLevel.flat());
  return outer.finish(fragments);
}

function spellsAlike(earlier: CheckView, { file, options, names }: Emitter): boolean {
  return (
    earlier.prefix === names.prefix &&
    earlier.file.program.sourceType === file.program.sourceType &&
    meaningKeyOf(earlier.options) === meaningKeyOf(options)
  );
}
