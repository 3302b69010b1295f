// The features that read only syntax. They run on the skeleton, whose offsets are the user's.
import type * as TS from "typescript";
import { forDocuments, type Features } from "../context.js";
import type { Document } from "../documents/document.js";
import { safeFormatting } from "./formatting.js";
import { skeletonOf, type Skeleton } from "./skeleton.js";
import { syntaxServices } from "./syntax-service.js";

const ON_SKELETON = [
  "getOutliningSpans",
  "getBraceMatchingAtPosition",
  "getSmartSelectionRange",
  "getIndentationAtPosition",
  "getDocCommentTemplateAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getBreakpointStatementAtPosition",
] as const;

/** These care about tokens, comments and lines, and not about nesting. */
const ON_USER_TEXT = [
  "getEncodedSyntacticClassifications",
  "getSpanOfEnclosingComment",
  "isValidBraceCompletionAtPosition",
  "toggleLineComment",
  "toggleMultilineComment",
  "commentSelection",
  "uncommentSelection",
] as const;

const FORMATTERS = [
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getFormattingEditsAfterKeystroke",
] as const;

type Method = (fileName: string, ...rest: unknown[]) => unknown;

export const layout: Features = ({ ts, inner, documents }) => {
  const serviceFor = syntaxServices(ts);
  const skeletons = new WeakMap<Document, Skeleton>();
  const skeleton = (document: Document): Skeleton =>
    skeletons.get(document) ?? skeletons.set(document, skeletonOf(document)).get(document)!;
  const onSkeleton = (document: Document): TS.LanguageService => serviceFor(document.fileName, skeleton(document).text);

  /** `answer` gets a function that makes the same request of another service. */
  function redirect(
    names: readonly (keyof TS.LanguageService)[],
    answer: (document: Document, ask: (service: TS.LanguageService) => unknown) => unknown,
  ): Partial<TS.LanguageService> {
    const methods = names.map((name) => [
      name,
      forDocuments(documents, inner[name] as Method, (document, ...rest) =>
        answer(document, (service) => (service[name] as Method)(document.fileName, ...rest)),
      ),
    ]);
    return Object.fromEntries(methods);
  }

  /** In the skeleton an arm is an arrow function, which starts in a mask. Its contents take its place. */
  function withoutArms<Item extends Outline>(document: Document, items: readonly Item[]): Item[] {
    const { masks } = skeleton(document);
    const isArm = ({ kind, spans: [span] }: Item): boolean =>
      kind === ts.ScriptElementKind.functionElement &&
      masks.some(({ start, end }) => start <= span!.start && span!.start < end);
    return items.flatMap((item) => {
      const childItems = item.childItems && withoutArms(document, item.childItems as Item[]);
      return isArm(item) ? (childItems ?? []) : { ...item, childItems };
    });
  }

  return {
    ...redirect(ON_SKELETON, (document, ask) => ask(onSkeleton(document))),
    ...redirect(ON_USER_TEXT, ({ fileName, text }, ask) => ask(serviceFor(fileName, text))),
    ...redirect(FORMATTERS, (document, ask) => {
      if (!document.file || document.repaired.places.length > 0) return [];
      return safeFormatting(document.text, skeleton(document), ask(onSkeleton(document)) as TS.TextChange[]);
    }),

    getNavigationTree: forDocuments(documents, inner.getNavigationTree, (document) => {
      const tree = onSkeleton(document).getNavigationTree(document.fileName);
      return { ...tree, childItems: tree.childItems && withoutArms(document, tree.childItems) };
    }),
    getNavigationBarItems: forDocuments(documents, inner.getNavigationBarItems, (document) =>
      withoutArms(document, onSkeleton(document).getNavigationBarItems(document.fileName)),
    ),
    getTodoComments: forDocuments(documents, inner.getTodoComments, ({ fileName, map }, descriptors) =>
      inner.getTodoComments(fileName, descriptors).flatMap((todo) => {
        const place = map.exactly({ start: todo.position, end: todo.position });
        return place ? { ...todo, position: place.start } : [];
      }),
    ),
  };
};

type Outline = TS.NavigationTree | TS.NavigationBarItem;
