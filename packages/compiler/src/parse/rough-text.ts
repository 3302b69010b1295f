// Rough looks at the text, blind to strings and comments. They serve only to choose an error message.

export function endOfLine(text: string, offset: number): number {
  const lineBreak = /[\n\r\u2028\u2029]/g;
  lineBreak.lastIndex = offset;
  return lineBreak.exec(text)?.index ?? text.length;
}

/** The offset after the bracket that closes the first one from `offset` on. */
export function endOfBrackets(text: string, offset: number): number {
  let depth = 0;
  for (let index = offset; index < text.length; index++) {
    if ("([{".includes(text[index]!)) depth++;
    else if (")]}".includes(text[index]!) && --depth <= 0) return index + 1;
  }
  return text.length;
}

/** What `sticky` matches at `offset`. */
export function textAt(text: string, offset: number, sticky: RegExp): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}

/** After `match` or `match (…)`: what may be a subject outside parentheses, as in Rust's `match x {`. */
export function bareSubjectAt(text: string, offset: number): string | undefined {
  if (text[offset - 1] === ")") return textAt(text, offset, / *[.[+*/%-][\w$.[\]+*/% -]{0,100}[\w$\]] *(?=\{)/y);
  const subject = textAt(text, offset, /[ \t]+[\p{ID_Continue}$"'`&*![-][^{;\n\r]{0,500}(?=[{<])/uy);
  const isOperator = /^\s+((in|instanceof|of|as|satisfies|matches)\b|&&|[&*-]\s|[!*&-]=)/;
  return subject === undefined || isOperator.test(subject) ? undefined : subject;
}
