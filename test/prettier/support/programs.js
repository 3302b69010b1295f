// Random programs that put every form in every place. Each operand is in parentheses, for the plugin to judge.
const fc = require("fast-check");

/** Where a comment may go. */
const GAP = "·";

/** A tagged template whose holes are arbitraries. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const oneOf = (...texts) => fc.constantFrom(...texts);
const listOf = (item, separator, minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(separator));
const choice = (depthIdentifier, maxDepth, ...options) => fc.oneof({ depthIdentifier, maxDepth }, ...options);

const { statement } = fc.letrec((tie) => {
  const [e, p, s, body, match] = ["operand", "pattern", "statement", "body", "match"].map(tie);
  const single = tie("single");
  const arms = listOf(text`·${p}·${fc.oneof(oneOf(""), text`if ·${e}·`)}=>·${body}·`, ", ");
  const field = fc.oneof(text`key·:·${p}`, text`"quoted"?: ${p}`, text`"a-b": ${p}`, text`[${e}]: ${p}`);
  return {
    single: choice(
      "pattern",
      2,
      oneOf(
        "_",
        "_·!",
        "None",
        "-1",
        "'a'..='z'",
        "1.·..·0XFF",
        "5..",
        "..=MAX",
        "Color.Red",
        "is ·string",
        "(·)",
        "[..]",
      ),
      text`Some·(·${p}·)`,
      text`ns.Message·::Write(${listOf(p, ",·")},)`,
      text`(·${p}·)`,
      text`(${p},·)`,
      text`(${p}, ·${p})`,
      text`[·${p}, ·..·]`,
      text`${oneOf("", "Move·", "is geo.Point ")}{·${listOf(field, ",·")}·}`,
    ),
    pattern: fc.oneof(single, single, text`|·${listOf(single, "·|·")}`),
    match: fc.oneof(
      text`match (·${listOf(e, ",·")}·) {${arms}}`,
      text`match (${e}) <${oneOf("", "|")} (a, b) => ${body}, ${arms},·>`,
    ),
    body: fc.oneof(e, e, e, text`{·${listOf(s, "\n", 0)}}`, text`throw ${e}`),
    operand: choice(
      "code",
      3,
      oneOf("x", "matches", "1", "'text'", "someRatherLongName", "[b, a]", "({ a: 1 })", "(f<T>)", "(y => 1)"),
      text`(${match})`,
      text`(${e} matches ·${p})`,
      text`(${e} matches ${p} if ·${e})`,
      text`(${e} ${oneOf(">", ">", "<", ">>", ">=", "&&", "||", "??", "+", "|", "===", "in", ",")} ${e})`,
      text`(${oneOf("!", "-", "await ", "yield ", "x = ", "() => ", "new ", "class extends ")}${e})`.map((source) =>
        source.replace(/^\(class extends ([^]*)\)$/, "(class extends $1 {})"),
      ),
      text`(${e}${oneOf(".key", "?.key", "(x)", "!", " as Type", "`text`")})`,
      text`(${e} ? ${e} : ${e})`,
      text`call(${listOf(e, ", ")})`,
      text`((·Some(${p})·: Type, (name @ _,) = 1) => ${e})`,
    ),
    statement: choice(
      "code",
      3,
      text`${e};`,
      text`${match};`,
      text`result = ${match};`,
      text`if (·let ·${p}·=·${e}·&& ${e}) {${s}} else ${match};`,
      text`while (let ${p} = ${e}) {}`,
      text`{ const ·Ok(${p}, rest @ ..) = ${e} else ·{ throw x; }; }`,
      text`{ let |[mut first, { second = ${e}, third!, fourth? }] | [mut first, ...second, { third, fourth }] = ${e}; }`,
      text`for (const ·(index, ${p}) of ${e}) {}`,
    ),
  };
});

/** `withComments` fills some gaps, each with a different comment. */
function programs(withComments) {
  const fill = withComments ? fc.nat(40) : fc.constant(-1);
  return fc.tuple(statement, statement, fc.infiniteStream(fill)).map(([first, second, fills]) =>
    `async function* f() {\n${first}\n${second}\n}\n`.replaceAll(GAP, (_, offset) => {
      const comments = [` /* c${offset} */ `, ` // c${offset}\n`, `\n// c${offset}\n`];
      return comments[fills.next().value] ?? " ";
    }),
  );
}

module.exports = { programs };
