// Each rule runs on both views, and is heard on one.
import type { Linter } from "eslint";
import { needsTypes } from "../typescript-eslint.js";
import type { View } from "../views/view.js";
import { locateMessages } from "./locate.js";

type Message = Linter.LintMessage;

const UNUSED_DIRECTIVE = /^Unused eslint-disable directive/;
const [PLAIN, TYPED] = [0, 1];

const viewFor = (ruleId: string | null): number => (ruleId && needsTypes(ruleId) ? TYPED : PLAIN);
const isUnusedDirective = ({ ruleId, message }: Message): boolean => !ruleId && UNUSED_DIRECTIVE.test(message);
const rulesNamedIn = ({ message }: Message): string[] => [...message.matchAll(/'([^']+)'/g)].map(([, name]) => name!);
const byPlace = (a: Message, b: Message): number => a.line - b.line || a.column - b.column;

export function mergeMessages(views: readonly View[], lists: readonly Message[][]): Message[] {
  const locate = (isHeard: (message: Message, view: number) => boolean): Message[][] =>
    views.map((view, index) =>
      locateMessages(
        view,
        lists[index]!.filter((message) => isHeard(message, index)),
      ),
    );

  const reports = locate((message, view) => !isUnusedDirective(message) && viewFor(message.ruleId) === view);
  const unused = locate(isUnusedDirective);
  // A check view that does not parse says nothing of directives.
  const isTyped = views.length > 1 && !lists[TYPED]!.some(({ fatal }) => fatal);
  return [...reports.flat(), ...(isTyped ? unusedInTheirViews(unused) : unused[PLAIN]!)].sort(byPlace);
}

/** A directive is unused if it is so on the view of each rule that it names, or on both if it names none. */
function unusedInTheirViews(lists: readonly Message[][]): Message[] {
  const at = (view: number, place: Message): Message[] => lists[view]!.filter((each) => byPlace(each, place) === 0);
  return lists.flatMap((list, view) =>
    list.filter((message) => {
      const names = rulesNamedIn(message);
      if (names.length === 0) return view === PLAIN && at(TYPED, message).length > 0;
      const isRepeat = view === TYPED && at(PLAIN, message).some((other) => other.message === message.message);
      return !isRepeat && names.every((name) => at(viewFor(name), message).flatMap(rulesNamedIn).includes(name));
    }),
  );
}
