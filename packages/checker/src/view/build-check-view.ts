import {
  contains,
  meaningKeyOf,
  startingWithin,
  type Construct,
  type Node,
  type ParsedFile,
  type ResolvedOptions,
} from "@match-syntax/compiler";
import type { CheckView, Fragment } from "./check-view.js";
import { Emitter } from "./emitter.js";
import { planRewrites } from "./plan-rewrites.js";
import type { Usage } from "./usage.js";

/** `earlier` is a view of the file before an edit. It saves work, and changes nothing in the result. */
export function buildCheckView(file: ParsedFile, options: ResolvedOptions, earlier?: CheckView): CheckView {
  const outer = new Emitter(file, options);
  const known = earlier && spellsAlike(earlier, outer) ? earlier.fragments : undefined;
  const fragments = new Map<string, Fragment>();
  const atTopLevel: Construct[][] = [];

  for (const part of partsOf(file, outer.usage)) {
    const constructs = startingWithin(file.constructs, part);
    // Only inside functions are temporaries out of other statements' way.
    if (constructs.some((construct) => outer.usage.ownerOf(construct) === file.program)) {
      atTopLevel.push(constructs);
      continue;
    }
    const write = (): Fragment => {
      const emitter = new Emitter(file, options, { outer, node: part });
      planRewrites(emitter, constructs);
      return emitter.finishFragment(part);
    };
    outer.rewrite(part, () => {
      const key = `${part.type} ${outer.textOf(part)}`;
      const fragment = known?.get(key) ?? write();
      if (fragment.standsAlone) fragments.set(key, fragment);
      outer.insert(fragment, part);
      return "";
    });
  }
  planRewrites(outer, atTopLevel.flat());
  return outer.finish(fragments);
}

const LISTS: readonly Node["type"][] = ["Program", "TSModuleBlock", "BlockStatement", "ClassBody"];

/** The smallest statements and members that hold each construct with all the code that its view depends on. */
function partsOf({ constructs, parents, program }: ParsedFile, usage: Usage): Node[] {
  const parts: Node[] = [];
  for (const construct of constructs) {
    const owner = usage.ownerOf(construct);
    let part = owner === program ? construct : owner;
    const isWhole = (): boolean =>
      owner === program ? parents.get(part) === program : LISTS.includes(parents.get(part)!.type);
    while (!isWhole()) part = parents.get(part)!;
    if (parts.length > 0 && contains(parts.at(-1)!, part)) continue;
    while (parts.length > 0 && contains(part, parts.at(-1)!)) parts.pop();
    parts.push(part);
  }
  return parts;
}

function spellsAlike(earlier: CheckView, { file, options, names }: Emitter): boolean {
  return (
    earlier.prefix === names.prefix &&
    earlier.file.program.sourceType === file.program.sourceType &&
    meaningKeyOf(earlier.options) === meaningKeyOf(options)
  );
}
