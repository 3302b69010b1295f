import type { MappedText } from "@match-syntax/compiler";
import { isParseError, movedError } from "./errors.js";
import type { Host, ParseError, Tree } from "./host.js";
import { createLocator, mapPositions, withoutStart } from "./positions.js";
import { restoreCommentOrder } from "./retain-lines.js";

/** Babel's tree of the lowered text, with every position, and any error, in the user's text. */
export function parseLowered(lowered: MappedText, host: Host): Tree {
  const locate = createLocator(lowered.source.text, host.options);
  const mapError = (error: ParseError): ParseError => movedError(error, locate(lowered.toOriginal(error.loc.index)));

  let tree: Tree;
  try {
    tree = host.parse(lowered.text, withoutStart(host.options));
  } catch (error) {
    throw isParseError(error) ? mapError(error) : error;
  }
  if (host.config.generatorOpts.retainLines) restoreCommentOrder(tree, lowered);
  mapPositions(tree, lowered, locate);
  tree.errors &&= tree.errors.map(mapError);
  return tree;
}
