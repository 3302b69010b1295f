// Arranges a match's arms so that each is reached on its own, and none through the failure of another.
import type { TagTest } from "../patterns/matcher.js";
import { balanced, code, type Code } from "../text/code.js";

export interface Leaf {
  /** A block. */
  readonly statements: Code;
  /** Set when the arm leaves the test of its variant's tag to a `switch`, which is far quicker to check. */
  readonly tag?: TagTest | undefined;
  readonly mayComplete?: boolean;
}

export function armTree(leaves: readonly Leaf[]): Code {
  const runs: Leaf[][] = [];
  for (const leaf of leaves) {
    const run = runs.at(-1);
    if (leaf.tag && run?.[0]!.tag) run.push(leaf);
    else runs.push([leaf]);
  }
  const choices = runs.map((run) => (run[0]!.tag ? switchOn(run[0]!.tag, run) : run[0]!.statements));
  return choices.length > 0 ? balanced(choices, (left, right) => code`{ if (0) ${left} else ${right} }`) : "throw 0;";
}

/** Several arms may have the same `case`: TypeScript narrows in each of them. */
function switchOn({ presence, reference }: TagTest, leaves: readonly Leaf[]): Code {
  const cases = leaves.map(
    ({ tag, statements, mayComplete }) => code`case ${tag!.name}: ${statements} ${mayComplete ? "break; " : ""}`,
  );
  return code`{ ${presence}switch (${reference}) { ${cases}default: throw 0; } }`;
}
