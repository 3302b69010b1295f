// The TextMate grammar that is injected into VS Code's own. It leaves all ordinary code to the host's rules.
import { codeSelector } from "./selector.mjs";

export const HOST_SCOPES = ["source.ts", "source.tsx", "source.js", "source.js.jsx"];

const re = String.raw;
const NAME = re`[_$[:alpha:]][_$[:alnum:]]*`;
const WORD_START = re`(?<![_$[:alnum:]#])(?:(?<=\.\.)|(?<!\.))`;
const WORD_END = re`(?![_$[:alnum:]])`;
const word = (choices) => `${WORD_START}(${choices})${WORD_END}`;

const PARENTHESES = re`(?<group>\((?:[^()"']|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\g<group>)*\))`;
/** Arms follow, and not a comparison or the type arguments of a call. */
const OPENING_ANGLE = re`<(?!\s*\(.*=>.*>\s*\()\s*(?:$|//|.*=>)`;
/** In `< >`, a `>` closes the arms when it starts its line, or when no expression starts after it. */
const CLOSING_ANGLE = re`^\s*>|>\s*(?:[;,)\]}>.:?]|//|$|(?:as|satisfies|matches)${WORD_END})`;

/** After these words, `matches` is a name. */
const BEFORE_A_NAME =
  "abstract accessor as asserts async await case class const declare default delete do else enum export extends function get import in instanceof interface keyof let namespace new of override private protected public readonly return set static throw type typeof using var void yield";
const AFTER_OPERAND = re`(?<=[_$[:alnum:])\]"'\x60!>] )${BEFORE_A_NAME.replace(/(\w+) ?/g, re`(?<!\b$1 )`)}(?<!=> )(?<! > )`;
const PATTERN_START = re`(?!(?:as|extends|from|implements|in|instanceof|of|satisfies)${WORD_END})(?:[_$[:alnum:]"'\x60(\[{]|-[\dI]|\.\.|\|\s)`;

const scoped = (name) => `${name}.match-syntax`;
const captures = (...names) => Object.fromEntries(names.map((name, index) => [index + 1, { name: scoped(name) }]));
const token = (match, name) => ({ match, name: scoped(name) });
const own = (rule) => ({ include: `#${rule}` });

function between(begin, end, name, patterns) {
  const bracket = { 0: { name: scoped(name) } };
  return { begin, end, beginCaptures: bracket, endCaptures: bracket, patterns };
}

export function grammarFor(hostScope) {
  const host = (rule) => ({ include: `${hostScope}#${rule}` });

  const arms = (endOfBody) => [
    {
      begin: re`(=>)\s*(\{)`,
      end: re`(\})`,
      beginCaptures: captures("storage.type.function.arrow", "punctuation.definition.block"),
      endCaptures: captures("punctuation.definition.block"),
      name: scoped("meta.block"),
      patterns: [host("statements")],
    },
    {
      begin: "(=>)",
      end: `(?=,|${endOfBody})`,
      beginCaptures: captures("storage.type.function.arrow"),
      patterns: [token(word("return|throw|break|continue"), "keyword.control.flow"), host("expression")],
    },
    {
      begin: word("if"),
      end: "(?==>)",
      beginCaptures: captures("keyword.control.conditional"),
      // The host would take a name before `=>` for a parameter.
      patterns: [token(re`${WORD_START}${NAME}(?=\s*=>)`, "variable.other.readwrite"), host("expression")],
    },
    own("pattern"),
  ];

  const match = (open, close, armsStart, endOfBody) => ({
    begin: re`${WORD_START}(?<keyword>match)(?=\s*${PARENTHESES}\s*${armsStart})`,
    end: `(?<=${close})`,
    beginCaptures: captures("keyword.control.match"),
    name: scoped("meta.match"),
    patterns: [
      between(re`\(`, re`\)`, "meta.brace.round", [host("expression")]),
      between(open, close, "punctuation.definition.block", arms(endOfBody)),
    ],
  });

  const patternAfter = (begin, end, ...keywords) => ({
    begin,
    end: `(?=${end})`,
    beginCaptures: captures(...keywords),
    patterns: [own("pattern"), host("type-annotation")],
  });

  return {
    scopeName: `match-syntax.injection.${hostScope}`,
    injectionSelector: codeSelector(hostScope),
    patterns: [
      match(re`\{`, re`\}`, re`\{`, re`\}`),
      match("<", ">", OPENING_ANGLE, CLOSING_ANGLE),
      patternAfter(re`(?<=\bif \(|\bif\(|\bwhile \(|\bwhile\(|&& |\bif )(let)${WORD_END}`, "[=;]|$", "storage.type"),
      patternAfter(
        re`${WORD_START}(?:(export)\s+)?(const|let)\s+(?=\(|${NAME}(?:\(|::|\s*\{))`,
        re`[=;)]|${word("of")}|^\s*$`,
        "keyword.control.export",
        "storage.type",
      ),
      {
        begin: re`(?=matches)${AFTER_OPERAND}(matches)\s+(?=${PATTERN_START})`,
        end: re`(?=[)\]},;?&=<>]|:(?!:)|\|\||$)|${word("if")}`,
        beginCaptures: captures("keyword.operator.expression.matches"),
        endCaptures: captures("keyword.control.conditional"),
        patterns: [own("pattern")],
      },
    ],
    repository: {
      pattern: {
        patterns: [
          host("comment"),
          host("string"),
          between(re`\(`, re`\)`, "meta.brace.round", [own("pattern")]),
          between(re`\[`, re`\]`, "meta.brace.square", [own("pattern")]),
          between(re`\{`, re`\}`, "punctuation.definition.binding-pattern.object", [own("field"), own("pattern")]),
          token(re`\.\.[.=]?`, "keyword.operator.range"),
          token(re`-?(?:0[xXbBoO][\h_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)n?`, "constant.numeric"),
          token(word("true|false|null|undefined|NaN|Infinity"), "constant.language"),
          token(word("_"), "variable.language.wildcard"),
          token(word("this"), "variable.language.this"),
          token(re`${word("mut")}(?=\s+${NAME})`, "storage.modifier"),
          {
            match: re`${word("is")}\s+(?!if${WORD_END})(${NAME}(?:\.${NAME})*)`,
            captures: captures("keyword.operator.expression.is", "entity.name.type"),
          },
          token(re`${NAME}(?=::)`, "entity.name.type"),
          token(re`${NAME}(?=\(|\s*\{)|(?<=::)${NAME}`, "entity.name.type.variant"),
          token(re`${NAME}(?=\.${NAME})`, "variable.other.object"),
          token(re`(?<=[^.]\.)${NAME}|[[:upper:]][[:upper:]\d_$]+${WORD_END}`, "variable.other.constant"),
          token(re`[[:upper:]][_$[:alnum:]]*`, "entity.name.type.variant"),
          token(NAME, "variable.other.binding"),
          token(re`::|\.`, "punctuation.accessor"),
          token(re`[|@!]`, "keyword.operator.pattern"),
          token(",", "punctuation.separator.comma"),
        ],
      },
      field: {
        patterns: [
          token(re`${NAME}(?=\s*\??\s*:(?!:))`, "variable.object.property"),
          token(re`\?`, "keyword.operator.optional"),
          {
            begin: "(=)",
            end: "(?=[,}])",
            beginCaptures: captures("keyword.operator.assignment"),
            patterns: [host("expression")],
          },
        ],
      },
    },
  };
}
