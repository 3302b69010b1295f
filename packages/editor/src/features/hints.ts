// What the editor shows on and around the code: hovers, signatures, inlay hints and the colours of names.
import { isFunction, walk, type FunctionNode, type Node } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { forDocuments, type Context, type Features } from "../context.js";
import type { Document } from "../documents/document.js";
import { pointAt, toSpan, toTextSpan, touches } from "../spans.js";

export const hints: Features = (context) => {
  const { ts, inner, documents } = context;
  const isGenerated = ({ text }: { text: string }): boolean => documents.isGeneratedName(text);
  const wholeView = ({ checkedText }: Document): TS.TextSpan => ({ start: 0, length: checkedText.length });

  function withPartsMoved(hint: TS.InlayHint): TS.InlayHint | [] {
    if (isGenerated({ text: hint.text.replace(/:$/, "") }) || hint.displayParts?.some(isGenerated)) return [];
    const displayParts = hint.displayParts?.map((part) => {
      const document = part.file && documents.get(part.file);
      if (!document || !part.span) return part;
      const span = document.map.exactly(toSpan(part.span));
      return span ? { ...part, span: toTextSpan(span) } : { text: part.text };
    });
    return { ...hint, displayParts };
  }

  return {
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const map = documents.get(fileName)?.map;
      const found = (map?.allInView(position) ?? [position]).flatMap((offset) => {
        const each = inner.getQuickInfoAtPosition(fileName, offset, ...rest);
        const span = each && (map ? map.roughly(toSpan(each.textSpan)) : toSpan(each.textSpan));
        return each && span ? { ...each, textSpan: toTextSpan(span) } : [];
      });
      // A qualifier is in the view as a type and as a value, and may be only one of them.
      const info =
        found.find(({ displayParts }) => !/^any$|\/\*unresolved\*\//.test(ts.displayPartsToString(displayParts))) ??
        found[0];
      if (!info?.displayParts?.some(isGenerated)) return info;
      return { ...info, displayParts: info.displayParts.map(patternNamer(context, fileName, position)) };
    },

    getSignatureHelpItems(fileName, position, options) {
      const map = documents.get(fileName)?.map;
      const offset = map ? map.toViewOrNext(position) : position;
      const help = offset === undefined ? undefined : inner.getSignatureHelpItems(fileName, offset, options);
      if (!help || (map && isScaffoldingCall(documents.get(fileName)!, help))) return undefined;
      const span = map ? (map.roughly(toSpan(help.applicableSpan)) ?? pointAt(position)) : toSpan(help.applicableSpan);
      const hasPatterns = help.items.some(({ parameters }) =>
        parameters.some(({ name }) => documents.isGeneratedName(name)),
      );
      if (!hasPatterns) return { ...help, applicableSpan: toTextSpan(span) };

      const named = patternNamer(context, fileName, span.start - 1);
      const items = help.items.map((item) => ({
        ...item,
        parameters: item.parameters.map((parameter) => ({
          ...parameter,
          name: named({ kind: "parameterName", text: parameter.name }).text,
          displayParts: parameter.displayParts.map(named),
        })),
      }));
      return { ...help, items, applicableSpan: toTextSpan(span) };
    },

    provideInlayHints: forDocuments(
      documents,
      (fileName, span, preferences) => inner.provideInlayHints(fileName, span, preferences).flatMap(withPartsMoved),
      (document, span, preferences) =>
        inner.provideInlayHints(document.fileName, wholeView(document), preferences).flatMap((hint) => {
          const place = document.map.exactly(pointAt(hint.position));
          const isOfHelper = hint.kind === ts.InlayHintKind.Parameter && document.map.followsScaffolding(hint.position);
          if (!place || isOfHelper || !touches(place, toSpan(span))) return [];
          return withPartsMoved({ ...hint, position: place.start });
        }),
    ),

    getEncodedSemanticClassifications: forDocuments(
      documents,
      inner.getEncodedSemanticClassifications,
      (document, span, format) => {
        const found = inner.getEncodedSemanticClassifications(document.fileName, wholeView(document), format);
        // The view has some names out of turn, and some twice, while an editor needs them once and in order.
        const tokens = new Map<number, number[]>();
        for (let index = 0; index < found.spans.length; index += 3) {
          const [start, length, kind] = found.spans.slice(index, index + 3) as [number, number, number];
          const place = document.map.exactly(toSpan({ start, length }));
          if (place && touches(place, toSpan(span))) tokens.set(place.start, [place.start, length, kind]);
        }
        return { ...found, spans: [...tokens.values()].sort((a, b) => a[0]! - b[0]!).flat() };
      },
    ),
  };
};

/** The arguments of a call that the user wrote follow the user's own bracket. */
function isScaffoldingCall({ map, checkedText }: Document, { applicableSpan }: TS.SignatureHelpItems): boolean {
  const { start } = applicableSpan;
  return checkedText[start - 1] === "(" && map.followsScaffolding(start);
}

/** A parameter that is a pattern has a made-up name. This shows the pattern, for the function named at `position`. */
function patternNamer(
  { volar, documents }: Context,
  fileName: string,
  position: number,
): (part: TS.SymbolDisplayPart) => TS.SymbolDisplayPart {
  const [definition] = volar.getDefinitionAtPosition(fileName, position) ?? [];
  const document = definition && documents.get(definition.fileName);
  const owner = document && functionAt(document, definition.contextSpan ?? definition.textSpan);
  return (part) => {
    if (!documents.isGeneratedName(part.text)) return part;
    const parameter: Node | undefined = owner?.params[Number(/\d+/.exec(part.text))];
    const target = (parameter?.type === "AssignmentPattern" ? parameter.left : parameter) as Node | undefined;
    if (target?.type !== "PatternTarget") return { ...part, text: "_" };
    return { ...part, text: document!.file!.text.slice(target.pattern.start, target.pattern.end).replace(/\s+/g, " ") };
  };
}

/** The first function whose parameters are in a declaration. */
function functionAt({ file, repaired }: Document, declaration: TS.TextSpan): FunctionNode | undefined {
  const span = repaired.toRepairedSpan(toSpan(declaration));
  let found: FunctionNode | undefined;
  if (!file) return undefined;
  walk(file.program, (node) => {
    if (found || !touches(node, span)) return "skip";
    if (isFunction(node) && node.params[0] && node.params[0].start >= span.start) found = node;
    return undefined;
  });
  return found;
}
