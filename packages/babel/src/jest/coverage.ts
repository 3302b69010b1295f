// Istanbul counts the statements, branches and functions that have a `loc`. To make it count what the user wrote,
// each arm gets a probe before lowering, and the generated nodes lose their `loc` after it.
import {
  addProbes,
  lower,
  parse,
  walk,
  type MappedText,
  type ParsedFile,
  type ResolvedOptions,
  type Span,
  type ProbedText,
} from "@match-syntax/compiler";
import { partsOfTree, pluginsOf, type Host, type LoadedConfig, type Located, type Tree } from "../host.js";
import { createLocator, mapPositions, withoutStart } from "../positions.js";

/** Istanbul counts no block, but reads the place of a function's body. */
const COUNTED =
  /^((?!Block)\w+Statement|SwitchCase|VariableDeclarator|AssignmentPattern|\w*Function(Declaration|Expression)|(Logical|Conditional)Expression)$/;

export function isMeasuringCoverage(config: LoadedConfig): boolean {
  const names = [config.auxiliaryCommentBefore ?? "", ...pluginsOf(config).map(({ key }) => key)];
  return names.some((name) => /istanbul ignore|babel-plugin-istanbul/.test(name));
}

export function parseForCoverage(file: ParsedFile, options: ResolvedOptions, host: Host): Tree {
  const probed = addProbes(file);
  const probedFile = parse(probed.mapped.text, file.filename, { plugins: host.options.plugins })!;
  const lowered = lower(probedFile, options);
  const tree = host.parse(lowered.text, withoutStart(host.options));

  const generated = findGenerated(tree, lowered, countedNodes(probedFile, probed));
  mapPositions(tree, lowered, createLocator(probedFile.text));
  mapPositions(tree, probed.mapped, createLocator(file.text, host.options));
  for (const node of generated) node.loc = undefined;
  return tree;
}

const keyOf = (type: unknown, start: number): string => `${start} ${type}`;

/** How many of the nodes that should count start at each place, by type: `a && b && c` has two. */
function countedNodes(file: ParsedFile, { mapped, probes, ignored }: ProbedText): Map<string, number> {
  const counts = new Map<string, number>();
  const isInside = (offset: number, { start, end }: Span): boolean => start <= offset && offset < end;
  walk(file.program, (node) => {
    if (!COUNTED.test(node.type)) return;
    if (mapped.segmentAt(node.start).kind === "generated" && !probes.has(node.start)) return;
    if (ignored.some((arm) => isInside(mapped.toOriginal(node.start), arm))) return;
    const key = keyOf(node.type, node.start);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  });
  return counts;
}

/** Generated code may start with the user's text, as in `guard && test`. The user's nodes are then the inner ones. */
function findGenerated(tree: Tree, lowered: MappedText, counts: Map<string, number>): Located[] {
  const generated: Located[] = [];
  for (const node of partsOfTree(tree).reverse()) {
    if (typeof node.type !== "string" || !COUNTED.test(node.type)) continue;
    const key = keyOf(node.type, lowered.toOriginal(node.start));
    const left = lowered.segmentAt(node.start).kind === "copied" && counts.get(key);
    if (left) counts.set(key, left - 1);
    else generated.push(node);
  }
  return generated;
}
